"""How good a fit is: accuracies, blunder tests, the layout of the points, likely mistakes."""
