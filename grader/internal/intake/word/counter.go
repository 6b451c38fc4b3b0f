package word

// listLevels is how deep both formats let a list go.
const listLevels = 10

// A counter numbers the items of one list.
type counter struct {
	value   [listLevels]int
	started [listLevels]bool
}

// next counts an item, and makes the deeper levels start again.
func (c *counter) next(level, start int) {
	if c.value[level]++; !c.started[level] {
		c.value[level] = start
	}
	c.started[level] = true
	clear(c.started[level+1:])
}
