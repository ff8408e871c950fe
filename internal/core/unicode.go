package core

import "unicode"

// What Unicode says of a character.
var (
	// Category numbers the general categories from 0, in the order of the standard.
	Category = onInt("charcategory", "", category)
	ToUpper  = caseMapping("charupper", unicode.ToUpper)
	ToLower  = caseMapping("charlower", unicode.ToLower)
	ToTitle  = caseMapping("chartitle", unicode.ToTitle)
)

// category gives an unassigned code the number after the last.
func category(code int64) int64 {
	categories := [...]*unicode.RangeTable{
		unicode.Lu, unicode.Ll, unicode.Lt, unicode.Lm, unicode.Lo,
		unicode.Mn, unicode.Mc, unicode.Me,
		unicode.Nd, unicode.Nl, unicode.No,
		unicode.Pc, unicode.Pd, unicode.Ps, unicode.Pe, unicode.Pi, unicode.Pf, unicode.Po,
		unicode.Sm, unicode.Sc, unicode.Sk, unicode.So,
		unicode.Zs, unicode.Zl, unicode.Zp,
		unicode.Cc, unicode.Cf, unicode.Cs, unicode.Co,
	}
	for i, table := range categories {
		if unicode.Is(table, rune(code)) {
			return int64(i)
		}
	}
	return int64(len(categories))
}

func caseMapping(name string, convert func(rune) rune) *Primitive {
	return pure(name, "", 1, func(args []Value) (Value, error) {
		c, err := decode(args)
		return CharValue(convert(rune(c.Int()))), err
	})
}
