import System.Console.GetOpt

options :: [OptDescr String]
options =
  [ Option "v?" ["verbose", "loud"] (NoArg "v") "say more\nand more"
  , Option "V" ["version"] (NoArg "V") ""
  , Option "o" ["out"] (OptArg (("o" ++) . show) "FILE") "where to"
  , Option "n" ["outer"] (ReqArg ("n" ++) "N") "how many"
  , Option "dV" [] (ReqArg ("d" ++) "DIR") "a folder"
  ]

main = do
  putStr (usageInfo "Usage:" options)
  sequence_
    [ print (getOpt order options (words line))
    | order <- [Permute, RequireOrder, ReturnInOrder ('@' :)]
    , line <- ["-vn3 a -o - -ofile -- -v b", "--ver --verb=1 --out= --oute 4 --x=y", "-xvV z -d", "-v- a --ou -Vv --outer"]
    ]
