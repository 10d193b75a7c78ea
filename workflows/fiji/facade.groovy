// BlockGC's Java facade, which the plugin's jar gives to any of Fiji's script languages.
// This simulates a calcium recording, analyses it, and marks each robust link as true or false.
// For traces of your own: blockGC.analyze(new File("traces.csv").toPath())
#@ File (label="Results folder", style="directory") out

import org.blockgc.BlockGC

def blockGC = new BlockGC().with("preset", "calcium").with("measures", "bpdc")
def simulation = blockGC.simulate("calcium")
def analysis = blockGC.analyze(simulation.recording())
analysis.save(out.toPath())

def link = { table, row -> table.text(row, "source") + " > " + table.text(row, "target") }
def rows = { table, flag -> (0..<table.rows()).findAll { table.flag(it, flag) } }

def truth = simulation.table("truth")
def wiring = rows(truth, "direct").collect { link(truth, it) }
def edges = analysis.table("edges")
for (row in rows(edges, "robust")) {
  println link(edges, row) + (link(edges, row) in wiring ? " is a true link" : " is a false link")
}
