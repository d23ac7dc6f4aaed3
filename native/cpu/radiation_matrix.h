// Matrix.fillRadiation of native/kernels.ts: the far field of each basis function.
#pragma once

#include "isa.h"

namespace dishwright {

// `axes` has r̂, θ̂ and φ̂ for each pair of rows. `segments` are in metres, as native/kernels.ts packs them.
template <class T>
void fillRadiation(const double* segments, Index count, const Expansion& expansion, const double* axes,
                   double wavenumber, View<T> matrix);

}  // namespace dishwright
