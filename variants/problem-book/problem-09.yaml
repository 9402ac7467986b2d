kind: probability
title: Новыми останутся два прибора из шести
draws: {new: 6, take: 2, rounds: 3, new_left: 2}
