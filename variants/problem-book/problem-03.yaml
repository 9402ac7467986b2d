kind: probability
title: Во второй раз взяты два новых прибора
draws: {new: 6, used: 4, take: 2, rounds: 2, new_in_last_draw: 2}
