"""Released import paths of modules that are now views. A subject may still import them."""

import sys

from calc.views import chart, drawing

sys.modules.update({"calc.core.chart": chart, "calc.core.drawing": drawing})
