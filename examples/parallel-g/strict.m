|| Sparks without par
|| Both operands of + are sure to be needed, so one can go to another processor.
|| Try: --machine parallel-g --parallelism
|| Try: --machine parallel-g --parallelism --spark-strict

nfib n = 1, if n <= 1
       = nfib (n - 1) + nfib (n - 2), otherwise

main = nfib 10
