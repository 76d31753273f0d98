formula = "6 * 7"
answer = eval(formula)
