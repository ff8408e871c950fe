|| Code that optimises itself
|| The first call leaves 48 in place of code '0', so the second is shorter.
|| Try: --machine sk --definition makedigit

makedigit n = code n - code '0'

main = makedigit '7' + makedigit '7'
