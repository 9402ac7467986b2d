kind: probability
title: Во второй раз взяты два уже работавших прибора
draws: {new: 4, used: 6, take: 2, rounds: 2, new_in_last_draw: 0}
