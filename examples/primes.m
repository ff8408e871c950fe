|| The sieve of primes
|| An infinite list, of which only as much is computed as is printed.

primes :: [num]
primes = sieve [2..]
         where
         sieve [] = []
         sieve (p : rest) = p : sieve [n | n <- rest; n mod p ~= 0]

main = take 10 primes
