package core

// OneIf counts a condition as 1 or 0.
func OneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// Where lists the things that pass a test, in a new slice.
func Where[T any](things []T, passes func(T) bool) []T {
	var passing []T
	for _, thing := range things {
		if passes(thing) {
			passing = append(passing, thing)
		}
	}
	return passing
}

// Count counts the things that pass a test.
func Count[T any](things []T, passes func(T) bool) int {
	count := 0
	for _, thing := range things {
		count += OneIf(passes(thing))
	}
	return count
}

// GroupBy puts together the things with one key. Groups and their members keep their order.
func GroupBy[T any, K comparable](things []T, keyOf func(T) K) [][]T {
	var groups [][]T
	index := map[K]int{}
	for _, thing := range things {
		key := keyOf(thing)
		at, seen := index[key]
		if !seen {
			at, index[key], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], thing)
	}
	return groups
}
