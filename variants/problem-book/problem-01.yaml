kind: probability
title: Хотя бы одно из двух сообщений дойдёт без искажений
events: [0.85, 0.85]
at_least: 1
