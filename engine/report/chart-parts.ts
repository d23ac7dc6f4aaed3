/** The parts of ECharts that the figures need, and no more. Import it before drawing any. */
import { BarChart, HeatmapChart, LineChart } from 'echarts/charts';
import * as components from 'echarts/components';
import { use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';

use([
  LineChart,
  BarChart,
  HeatmapChart,
  SVGRenderer,
  components.DataZoomInsideComponent,
  components.GridComponent,
  components.LegendComponent,
  components.MarkAreaComponent,
  components.MarkLineComponent,
  components.PolarComponent,
  components.TitleComponent,
  components.TooltipComponent,
  components.VisualMapContinuousComponent,
]);
