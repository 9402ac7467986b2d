kind: probability
title: Новым останется один прибор из трёх
draws: {new: 3, take: 1, rounds: 3, new_left: 1}
