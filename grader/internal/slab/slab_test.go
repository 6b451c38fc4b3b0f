package slab

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestListsThatGrowInTurnsStayApart(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	var s Slab[int]
	var got, want [20][]int
	for item := range 2000 {
		i := rng.IntN(1 + rng.IntN(len(got)))
		got[i], want[i] = s.Append(got[i], item), append(want[i], item)
	}
	for i := range got {
		if !slices.Equal(got[i], want[i]) {
			t.Errorf("list %d is %v, want %v", i, got[i], want[i])
		}
	}
}
