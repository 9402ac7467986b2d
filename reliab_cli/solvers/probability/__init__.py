"""Problems of elementary probability: hypotheses, independent events and repeated draws."""

from reliab_cli.reading.records import record
from reliab_cli.solution.model import Solution
from reliab_cli.solvers.probability import draws, events, hypotheses
from reliab_cli.solvers.probability.problem import Question

read = record(Question)


def solve(question: Question) -> Solution:
    if question.draws:
        return draws.solve(question.draws)
    return hypotheses.solve(question.hypotheses) if question.hypotheses else events.solve(question)
