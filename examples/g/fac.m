|| Factorial as a supercombinator
|| With strictness analysis, x - 1 is computed and never built as a graph.
|| Try: --machine g
|| Try: --machine g --strictness

fac x = 1, if x <= 1
      = x * fac (x - 1), otherwise

main = fac 7
