# A time series: a least-squares trend, moving averages, seasonal indices and a forecast.
kind: time-series
values: [12, 15, 14, 18, 21, 20, 25, 27]   # at x = 0, 1, 2, …
trend: line                 # line, parabola or exponential
window: 3                   # a plain moving average of three values
forecast: [8, 9]            # the x at which a forecast is wanted

# x: [1, 2, 3, 4, 5, 6, 7, 8]   # moments of your own
# weights: [1, 2, 1]        # a weighted moving average, in place of window
# smoothing: 0.2            # an exponential average with this weight for a new value
# period: 4                 # seasonal indices: 4 for quarters, 12 for months
# data: series.xlsx         # the series from a CSV or Excel file, in place of values
# column: Freight           # the header of its column, if the file has several
