kind: probability
title: Не останется ни одного нового прибора из шести
draws: {new: 6, take: 2, rounds: 3, new_left: 0}
