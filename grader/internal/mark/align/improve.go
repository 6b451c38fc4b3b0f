package align

// edgeWeight is how many facts an edge is worth: wrong facts of one state tend to
// be one mistake, while each wrong edge is a mistake of its own.
const edgeWeight = 2

// gain counts what agrees if a written node takes a role: its facts, and its
// edges to and from the nodes that have one.
func (x *search) gain(p Pairing, s, r int) int {
	if s == None || r == None {
		return 0
	}
	gain := int(x.common[s*x.width+r]) + edgeWeight*x.keptEntries(p, s, r)
	for _, e := range x.written[s].Edges {
		to := p.Role[e.To]
		if e.To == s {
			to = r
		}
		if to != None && x.next(r, e.Label) == to {
			gain += edgeWeight
		}
	}
	return gain
}

// keptEntries counts the edges from other nodes that are right if a written node takes a role.
func (x *search) keptEntries(p Pairing, s, r int) int {
	kept := 0
	for _, e := range x.entries[s] {
		if from := p.Role[e.To]; e.To != s && from != None && x.next(from, e.Label) == r {
			kept++
		}
	}
	return kept
}

// agreement counts the facts and edges that agree under a pairing.
func (x *search) agreement(p Pairing) int {
	agreed := 0
	for s, r := range p.Role {
		if r != None {
			agreed += x.gain(p, s, r) - edgeWeight*x.keptEntries(p, s, r)
		}
	}
	return agreed
}

// improve gives nodes other roles, by exchange, for as long as more agrees.
func (x *search) improve(p Pairing) {
	for steps, changed := 0, true; changed; {
		changed = false
		for s, node := range x.written {
			if x.flawless(p, s) {
				continue
			}
			if steps += x.width * 4 * (1 + len(node.Edges) + len(x.entries[s])); steps > maxSteps {
				return
			}
			for r := range x.width {
				changed = x.exchange(p, s, r) || changed
			}
		}
	}
}

func (x *search) flawless(p Pairing, s int) bool {
	r := p.Role[s]
	if r == None || x.ownLikeness(s, r) < alike {
		return false
	}
	return x.gain(p, s, r) == len(x.written[s].Facts)+edgeWeight*(len(x.written[s].Edges)+len(x.entries[s]))
}

// exchange gives s the role r, and r's player the role of s, if more agrees that way.
func (x *search) exchange(p Pairing, s, r int) bool {
	old, rival := p.Role[s], p.Player[r]
	if old == r || x.common[s*x.width+r] == 0 && x.keptEntries(p, s, r) == 0 {
		return false
	}
	cast := func(role, rivalRole int) int {
		p.part(s)
		p.part(rival)
		gain := x.gain(p, s, role)
		p.join(s, role)
		gain += x.gain(p, rival, rivalRole)
		p.join(rival, rivalRole)
		return gain
	}
	if before := cast(old, r); cast(r, old) > before {
		return true
	}
	cast(old, r)
	return false
}

// dropChancePairs parts the nodes that were paired only because both were left over.
func (x *search) dropChancePairs(p Pairing) {
	for s, r := range p.Role {
		if r == None {
			continue
		}
		isStart := r == 0 && x.gain(p, s, r) > 0
		if isStart || x.keptEntries(p, s, r) > 0 {
			continue
		}
		like := x.ownLikeness(s, r)
		leadsOn := x.gain(p, s, r) > int(x.common[s*x.width+r])
		isBaseless := like < alike/3 && !leadsOn
		if like < alike/2 && (isBaseless || x.twin(p, s, true) != None) {
			p.part(s)
		}
	}
}

// findTwins gives each node that is left over the role that it repeats, if any:
// one that its way in calls for and that it resembles, or one that it nearly equals.
func (x *search) findTwins(p Pairing) {
	for _, needsEntry := range []bool{true, false} {
		for changed := true; changed; {
			changed = false
			for s := range x.written {
				if p.Role[s] == None {
					p.Role[s] = x.twin(p, s, needsEntry)
					changed = changed || p.Role[s] != None
				}
			}
		}
	}
}

func (x *search) twin(p Pairing, s int, needsEntry bool) int {
	least := int32(alike * 3 / 4)
	if needsEntry {
		least = alike / 3
	}
	twin := None
	for r := range x.width {
		like := x.ownLikeness(s, r)
		isCloser := like >= least && p.Player[r] != None
		if isCloser && (!needsEntry || x.keptEntries(p, s, r) > 0) {
			twin, least = r, like+1
		}
	}
	return twin
}
