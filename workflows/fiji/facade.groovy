// BlockGC's Java API, which the plugin's jar gives to any of Fiji's script languages.
// This simulates a calcium recording, analyses it, and marks each robust link as true or false.
// For traces of your own: blockGC.analyze(new File("traces.csv"))
#@ File (label="Results folder", style="directory") out

import org.blockgc.BlockGC
import org.blockgc.options.Measure
import org.blockgc.options.Preset

def blockGC = BlockGC.create().preset(Preset.CALCIUM).measures(Measure.BPDC)
def simulation = blockGC.simulate("calcium")
def analysis = blockGC.analyze(simulation.recording())
analysis.save(out)

def truth = simulation.table("truth")
def wiring = (0..<truth.rows()).findAll { truth.flag(it, "direct") }
    .collect { truth.text(it, "source") + " > " + truth.text(it, "target") }
for (edge in analysis.edges().findAll { it.robust() }) {
  def link = edge.source() + " > " + edge.target()
  println link + (link in wiring ? " is a true link" : " is a false link")
}
