"""Fitting a robot to measurements of the real one. It needs numpy alone.

`procedure.calibrated` is the way in. `stages` has the model, `problem` its residuals, `start` a
first guess, `fitting` the fit, and `mistakes` the faults that no fit should hide.
"""
