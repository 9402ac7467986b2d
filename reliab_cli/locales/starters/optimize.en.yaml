# The minimum or maximum of a function: dichotomy, golden section, the gradient method, Lagrange multipliers.
kind: optimize
minimize: sin(x) + sqrt(x)   # or maximize; variables are letters: x, y, x1
method: dichotomy            # dichotomy, golden, gradient, lagrange or classical (from the derivatives)
interval: [3, 6]             # where to search: for dichotomy, golden and classical
tolerance: 0.01              # ε: for dichotomy, golden and gradient

# For the method gradient, in place of interval:
# start: {x: 4}              # the starting point
# step: 0.5                  # a constant step; without it, steepest descent
# stop: change               # stop by the change of the function, not by the length of the gradient

# For the method lagrange, in place of interval and tolerance:
# subject_to: [x >= 3, x <= 6]   # constraints with the signs =, <=, >=, <, >
