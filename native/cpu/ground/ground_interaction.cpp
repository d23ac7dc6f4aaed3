#include "ground_interaction.h"

#include "../threads.h"
#include "sommerfeld.h"

namespace dishwright {
namespace {

// A band of observers has this many runs for each thread. A run that meets a gap in the tables is summed twice, so
// short bands waste less.
constexpr Index RUNS_PER_THREAD = 4;

}  // namespace

GroundInteraction::GroundInteraction(const Isa& isa, const WireInteraction& wires, const LossyGround& ground) : wires_(wires) {
  const FreeSpace air{isa, wires.exactWithin()};
  if (ground.isSommerfeld) field_ = std::make_unique<SommerfeldField>(air, ground.epsilon, wires.observers(), wires.sources());
  else field_ = std::make_unique<ReflectionField>(air, ground.epsilon, ground.screen);
}

// For each observer, add(source, terms, sums) gathers `results` sums, and store(observer, result, drop) takes each.
template <class Add, class Store>
void GroundInteraction::sumOverSources(Index results, Add add, Store store, const std::function<void(double)>& report) {
  const auto sumRun = [&](Index run, Gaps& gaps) {
    const Index first = run * RUN, count = lesser(RUN, wires_.observerCount() - first);
    const Segment* observers = &wires_.observers()[first];
    std::vector<Complex> sums(count * results);
    for (Index j = 0; j < wires_.sourceCount(); ++j) {
      const RunTerms terms = field_->fields(observers, count, wires_.sources()[j], gaps);
      for (Index i = 0; i < count; ++i) add(j, terms[i], sums.data() + i * results);
    }
    if (!gaps.empty()) return;
    for (Index result = 0; result < results; ++result) {
      for (Index i = 0; i < count; ++i) store(first + i, result, J * dropFactor(observers[i]) * sums[i * results + result]);
    }
  };
  const Index runs = piecesOf(wires_.observerCount(), RUN), band = RUNS_PER_THREAD * availableThreads();
  for (Index first = 0; first < runs; first += band) {
    report(static_cast<double>(first) / runs);
    std::vector<Gaps> gaps(lesser(band, runs - first));
    parallelFor(static_cast<Index>(gaps.size()), [&](Index i) { sumRun(first + i, gaps[i]); });
    RemainderTable::fillGaps(gaps);
    parallelFor(static_cast<Index>(gaps.size()), [&](Index i) {
      if (gaps[i].empty()) return;
      gaps[i].clear();
      sumRun(first + i, gaps[i]);
    });
  }
}

template <class T>
void GroundInteraction::fill(const Expansion& expansion, View<T> matrix, const std::function<void(double)>& report) {
  const auto add = [&](Index j, const Terms& f, Complex* row) {
    for (Index entry = expansion.start[j]; entry < expansion.start[j + 1]; ++entry) {
      const double* abc = expansion.coefficients + 3 * entry;
      row[expansion.column[entry]] += abc[0] * f[0] + abc[1] * f[1] + abc[2] * f[2];
    }
  };
  const auto store = [&](Index row, Index column, Complex drop) {
    matrix.re(column)[row] = static_cast<T>(drop.real());
    matrix.im(column)[row] = static_cast<T>(drop.imag());
  };
  sumOverSources(matrix.columns, add, store, report);
}

template void GroundInteraction::fill(const Expansion&, View<float>, const std::function<void(double)>&);
template void GroundInteraction::fill(const Expansion&, View<double>, const std::function<void(double)>&);

void GroundInteraction::voltageDrops(const double* currents, Index sets, double* drops) {
  const auto add = [&](Index j, const Terms& f, Complex* sums) {
    for (Index set = 0; set < sets; ++set) {
      const double* abc = currents + 6 * (set * wires_.sourceCount() + j);
      for (int term = 0; term < 3; ++term) sums[set] += Complex{abc[2 * term], abc[2 * term + 1]} * f[term];
    }
  };
  const auto store = [&](Index observer, Index set, Complex drop) {
    double* to = drops + 2 * (set * wires_.observerCount() + observer);
    to[0] = drop.real(), to[1] = drop.imag();
  };
  sumOverSources(sets, add, store, [](double) {});
}

}  // namespace dishwright
