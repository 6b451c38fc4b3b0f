package lr_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"lrgrade/lr"
)

func TestSetAgreesWithSlicesOfFlags(t *testing.T) {
	const size = 200 // past what a set holds inline
	random := rand.New(rand.NewPCG(1, 1))
	draw := func() (set lr.Set, has [size]bool) {
		for range random.IntN(80) {
			s := lr.Symbol(random.IntN(size))
			if random.IntN(3) == 0 {
				set.Remove(s)
				has[s] = false
				continue
			}
			if set.Add(s) == has[s] {
				t.Fatalf("Add(%d) is wrong about its being new", s)
			}
			has[s] = true
		}
		return set, has
	}
	check := func(name string, got lr.Set, has func(s lr.Symbol) bool) {
		var want []lr.Symbol
		for s := range lr.Symbol(size) {
			if has(s) {
				want = append(want, s)
			}
			if got.Has(s) != has(s) {
				t.Fatalf("%s: Has(%d) is wrong", name, s)
			}
		}
		if all := slices.Collect(got.All()); !slices.Equal(all, want) || got.Len() != len(want) || !got.Equal(lr.SetOf(want...)) {
			t.Fatalf("%s: got %v, want %v", name, all, want)
		}
	}
	for range 300 {
		a, inA := draw()
		b, inB := draw()
		union := a.Clone()
		union.AddAll(b)
		check("union", union, func(s lr.Symbol) bool { return inA[s] || inB[s] })
		check("original", a, func(s lr.Symbol) bool { return inA[s] })
		check("minus", a.Minus(b), func(s lr.Symbol) bool { return inA[s] && !inB[s] })
		check("intersect", a.Intersect(b), func(s lr.Symbol) bool { return inA[s] && inB[s] })
	}
}
