//go:build unix

package main

import "testing"

// enter types a Haskell line, and sees its answer and the next prompt.
func (s *sitting) enter(keys, answer string) {
	s.Helper()
	s.press(keys + "\r")
	s.see("\n"+answer, "Haskell> ")
}

func sitAtHaskell(t *testing.T) *sitting {
	s := sit(t, withScript(t, ""), "xterm", "--lang", "haskell")
	s.see(":? for help", "Haskell> ")
	return s
}

func TestHaskellResultsOutliveCtrlC(t *testing.T) {
	s := sitAtHaskell(t)
	s.enter("import Data.IOR\t", "")
	s.enter("counter <- newIOR\t (41 :: Int)", "")
	s.press("modifyIORef counter succ >> print (2 ^ 10) >> print (length [1 ..])\r")
	s.see("\n1024\n")
	s.press(ctrlC)
	s.see("interrupted", "Haskell> ")
	s.enter("readIORef coun\t", "42\n")

	s.enter("endless <- putStrLn \"once\" >> return (Debug.Trace.trace (show 512) (length [1 ..]))", "once\n")
	s.press("endless\r")
	s.see("\n512\n")
	s.press(ctrlC)
	s.see("interrupted", "Haskell> ")
	s.press("endless\r")
	s.see("the value of endless has been lost", "Haskell> ")
	s.press(":q\r")
	s.ends()
}

func TestHaskellPastesAndReadsTheTerminal(t *testing.T) {
	s := sitAtHaskell(t)
	pasted := "{-# LANGUAGE LambdaCase #-}\nmodule Main where\nisEven :: Int -> Bool\nisEven n = n == 0\n  || isOdd (n - 1)\n\n" +
		"isOdd = \\case\n  0 -> False\n  n -> isEven (n - 1)\nmap isEven\n  [3, 4]\n:ty isOdd"
	s.enter("\x1b[200~"+pasted+"\x1b[201~", "[False,True]\nisOdd :: Int -> Bool\n")
	s.press(":{\r")
	s.see("Haskell| ")
	s.press("ask = print 99 >> getLine\r")
	s.see("\n", "Haskell| ")
	s.enter(":}", "")
	s.press("answer <- ask\r")
	s.see("\n99\n")
	s.enter("typed", "")
	s.enter("answer", "\"typed\"\n")
	s.press(":set prompt \"\\955> \"\r")
	s.see("λ> ")
	s.press(ctrlD)
	s.ends()
}
