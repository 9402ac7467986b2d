# Total probability and Bayes's formula, independent events, repeated draws.
kind: probability
hypotheses:                      # each is [P(H), P(A | H)]; the first numbers add up to 1
  - [0.9, 0.2]
  - [0.1, 0.7]
#
# Or, in place of hypotheses, independent events:
# events: [0.9, 0.8, 0.7]        # equal ones: {p: 0.9, count: 10}
# at_least: 2                    # or at_most, or both; or exactly
#
# Or repeated draws, in which what is taken is used and put back:
# draws: {new: 6, used: 4, take: 2, rounds: 2}   # add new_left or new_in_last_draw for one probability
