"""The widest bounds on a stage's place in a drive, for what holds whatever the request is."""

import numpy as np

from configurator.problem.stage import IS_FIRST, IS_LAST, SPEED, TORQUE
from configurator.rules.intervals import Span
from configurator.rules.nodes import HUGE

ANY_LOAD = {SPEED: Span.between(1 / HUGE, HUGE), TORQUE: Span(np.float64(0), np.float64(HUGE), np.True_)}
ANYWHERE = {**ANY_LOAD, IS_FIRST: Span.between(0, 1), IS_LAST: Span.between(0, 1)}
