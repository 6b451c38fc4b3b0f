package drawing

import (
	"math"
	"slices"
)

// none stands for no shape, arrow or label.
const none = -1

// match gives each label the thing that it belongs to, or none where that is not certain. gaps[label][thing] is
// their distance in ems. A label may belong to any thing within reach that is about as near as its nearest, and
// no thing has two labels; what follows from that alone is certain.
func match(gaps [][]float64, reach float64) []int {
	owners := slices.Repeat([]int{none}, len(gaps))
	for _, leeway := range [...]struct{ times, plus float64 }{{2, 0.6}, {1.5, 0.15}} {
		choices, taken := make([][]int, len(gaps)), map[int]bool{}
		for _, thing := range owners {
			taken[thing] = true
		}
		for label, row := range gaps {
			nearest := slices.Min(append(slices.Clip(row), math.Inf(1)))
			for thing, gap := range row {
				if gap <= min(reach, leeway.times*nearest+leeway.plus) && owners[label] == none && !taken[thing] {
					choices[label] = append(choices[label], thing)
				}
			}
		}
		eliminate(choices, owners)
	}
	return owners
}

// eliminate settles each label that has one choice left which no other such label has.
func eliminate(choices [][]int, owners []int) {
	for progress := true; progress; {
		progress = false
		claims := map[int]int{}
		for _, things := range choices {
			if len(things) == 1 {
				claims[things[0]]++
			}
		}
		for label, things := range choices {
			if len(things) == 1 && claims[things[0]] == 1 {
				owners[label], choices[label], progress = things[0], nil, true
			}
		}
		for label := range choices {
			choices[label] = slices.DeleteFunc(choices[label], func(thing int) bool { return claims[thing] == 1 })
		}
	}
}
