package main

import (
	"bufio"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/unwind-lang/unwind/internal/machine"
	"github.com/unwind-lang/unwind/internal/machine/mama"
	"github.com/unwind-lang/unwind/internal/run/listing"
	"github.com/unwind-lang/unwind/internal/view/render"
)

func init() { commands = append(commands, compileCommand) }

func compileCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compile [FILE] --to NAME",
		Short: "Print a program's code for a machine, or a stage on the way there",
		Example: `  unwind compile --lang puf -e 'let a = 19; b = a * a in a + b' --to mama --strategy value
  unwind compile -e 'avg 3 5 where avg x y = (x + y) / 2' --to sk --format latex
  unwind compile examples/queens.m --to asm
  unwind compile --lang lambda -e '\f.\x.f (f x)' --to secd --style notes
  unwind compile --lang puf -e 'b + c' --to mama --env 'b=(L,1),c=(G,0)' --sd 1`,
	}
	input := addInputFlags(cmd)
	machines := addSettingFlags(cmd)
	bounds := addBudgetFlags(cmd)
	names := listing.Names()
	to := cmd.Flags().String("to", "", "`NAME`: "+strings.Join(names, ", "))
	format := cmd.Flags().String("format", "text", "`FORMAT`: text or latex")
	complete(cmd, "to", names)
	complete(cmd, "format", []string{"text", "latex"})
	style := cmd.Flags().String("style", "listing", "`STYLE`: listing, or notes for secd nested on one line and mama with labels")
	complete(cmd, "style", []string{"listing", "notes"})
	exercise := addExerciseFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		isExercise := slices.ContainsFunc([]string{"env", "sd", "scheme"}, cmd.Flags().Changed)
		switch {
		case !slices.Contains(names, *to):
			return usageError(cmd, "--to takes one of %s", strings.Join(names, ", "))
		case *format != "text" && *format != "latex":
			return usageError(cmd, "--format takes text or latex")
		case *style != "listing" && *style != "notes":
			return usageError(cmd, "--style takes listing or notes")
		case isExercise && *to != mama.Spec.Name:
			return usageError(cmd, "--env, --sd and --scheme are for --to mama")
		case !slices.Contains(mama.Schemes, exercise.Scheme):
			return usageError(cmd, "--scheme takes V, B or C")
		}
		b := newBudget(cmd.Context(), *bounds)
		defer b.end()
		in, err := input.input(b, args)
		if err != nil {
			return err
		}
		if exercise.Env != "" && in.Language.Dialect.Typed {
			return usageError(cmd, "--env does not apply to %s, whose expressions cannot be open: add --lang puf", in.Language.Title)
		}
		in.Listing = true
		in.Free, err = exercise.Names()
		if err != nil {
			return err
		}
		p, err := b.read(in)
		if err != nil {
			return err
		}
		code, err := spend(b, "compiling", func() (machine.Listing, error) {
			switch {
			case isExercise:
				return listing.Scheme(*exercise, p, machines.settings(), *style == "notes")
			case *style == "notes":
				return listing.Notes(*to, p, machines.settings())
			}
			return listing.Of(*to, p, machines.settings())
		})
		if err != nil {
			return err
		}
		write := render.Listing
		if *format == "latex" {
			write = render.ListingLaTeX
		}
		return printing(func(w *bufio.Writer) error { return write(w, code) })
	}
	return cmd
}

func addExerciseFlags(cmd *cobra.Command) *mama.Exercise {
	x := &mama.Exercise{}
	flags := cmd.Flags()
	flags.StringVar(&x.Env, "env", "", "mama: compile an open expression in the environment `RHO`, as in 'b=(L,1),c=(G,0)'")
	flags.IntVar(&x.SD, "sd", 0, "mama: compile an expression at the stack distance `N`")
	flags.StringVar(&x.Scheme, "scheme", "V", "mama: compile an expression by codeV, codeB or codeC; `LETTER` is V, B or C")
	complete(cmd, "scheme", mama.Schemes)
	return x
}
