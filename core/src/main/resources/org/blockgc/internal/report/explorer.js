// Joins the controls, the network, the details and the table. Explorer.java describes the data.
// Names reach the page only as text or as attribute values, never as markup.

class Explorer {
  constructor(root, data) {
    this.data = data;
    // An empty network would hide that another measure has links.
    const opening = data.views.find(view => view.rows.some(([, , , style]) => view.styles[style].level <= view.level))
        || data.views[0];
    this.state = {view: opening, window: 0, level: null, layout: null, node: null, pair: null};
    this.zoom = {closeness: 0, place: 0};
    const change = (changes, reveal) => this.change(changes, reveal);
    this.controls = root.append("div").attr("class", "controls");
    this.slider = root.append("div").attr("class", "controls").append("label").text("Window");
    this.slider.append("input").attr("type", "range").attr("class", "window").attr("min", 0)
        .on("input", event => change({window: Number(event.target.value)}));
    this.slider.append("output");
    this.status = root.append("p").attr("class", "note status").attr("role", "status");
    const columns = root.append("div").attr("class", "columns");
    this.network = new NetworkView(columns, change);
    this.details = columns.append("div").attr("class", "details");
    this.table = new LinkTable(root.append("div"), change);
    root.on("keydown", event => event.key === "Escape" && change({node: null, pair: null}));
    const first = this.opened(opening).links[0];
    change({window: first ? first.window : 0});
  }

  /** Rows become objects when their view is first looked at. */
  opened(view) {
    if (!view.links) {
      view.nodes = this.data.nodeSets[view.nodeSet];
      const names = view.nodes.names;
      view.links = view.rows.map(([source, target, window, style, weight, cells, curves, points]) => ({
        source, target, window, weight, cells, curves, points, style: view.styles[style],
        size: view.signed ? Math.abs(weight) : Math.max(0, weight), pair: source + " " + target,
        name: names[source] + (view.directed ? " → " : " – ") + names[target]}));
    }
    return view;
  }

  change(changes, reveal) {
    const before = this.state.view.nodes;
    const state = Object.assign(this.state, changes);
    const view = this.opened(state.view);
    if (view.nodes !== before) {
      Object.assign(state, {node: null, pair: null});
    }
    const layouts = [...view.nodes.field ? [FIELD] : [],
      ...view.nodes.names.length > MOST_ON_RING ? [PULLED, RING] : [RING, PULLED]];
    state.layout = layouts.includes(state.layout) ? state.layout : layouts[0];
    state.window = view.windows ? Math.min(state.window, view.windows.times.length - 1) : 0;
    const level = view.levels.includes(state.level) ? view.levels.indexOf(state.level) : view.level;
    const present = view.links.filter(link => link.window === state.window);
    if (view.windows) {
      present.sort((a, b) => a.style.level - b.style.level || b.size - a.size);
    }
    const shown = present.filter(link => link.style.level <= level
        && (state.node === null || link.source === state.node || link.target === state.node));
    this.drawControls(view, level, layouts);
    this.status.text(`${d3.format(",")(shown.length)} link${shown.length === 1 ? "" : "s"}`
        + (state.node === null ? "" : ` of ${view.nodes.names[state.node]}`)
        + (shown.length > MOST_DRAWN ? `, of which the ${MOST_DRAWN} surest and strongest are drawn. ` : ". ") + view.note);
    const when = view.windows ? [this.slider.select("output").text()] : [];
    this.network.draw(view, [...Object.values(view.choices), ...when].join(", "), shown, state);
    this.drawDetails(view, present.find(link => link.pair === state.pair), shown);
    this.table.draw(view, shown, state);
    if (reveal) {
      this.details.node().scrollIntoView({block: "nearest"});
    }
  }

  /** The view with this choice that keeps the most of the others. */
  nearest(name, value) {
    const present = Object.entries(this.state.view.choices);
    return d3.greatest(this.data.views.filter(view => view.choices[name] === value),
        view => present.filter(([other, chosen]) => view.choices[other] === chosen).length);
  }

  drawControls(view, level, layouts) {
    const state = this.state;
    const menus = Object.entries(view.choices).map(([name, chosen]) => {
      const options = [...new Set(this.data.views.map(each => each.choices[name]).filter(Boolean))];
      return {name, options, at: options.indexOf(chosen), pick: i => ({view: this.nearest(name, options[i])})};
    });
    menus.push(
        {name: "Show", options: view.levels, at: level, pick: i => ({level: view.levels[i]})},
        {name: "Links of", options: ["all", ...view.nodes.names], at: state.node === null ? 0 : state.node + 1,
          pick: i => ({node: i ? i - 1 : null, pair: null})},
        {name: "Place", options: layouts, at: layouts.indexOf(state.layout), pick: i => ({layout: layouts[i]})});
    const selects = this.controls.selectAll("label").data(menus.filter(menu => menu.options.length > 1), menu => menu.name)
        .join(enter => enter.append("label").text(menu => menu.name).call(
            label => label.append("select").attr("name", menu => menu.name)))
        .select("select").on("change", (event, menu) => this.change(menu.pick(event.target.selectedIndex)));
    selects.selectAll("option").data(menu => menu.options).join("option").text(option => option);
    selects.property("selectedIndex", menu => menu.at);
    this.slider.property("hidden", !view.windows);
    if (view.windows) {
      const time = `${d3.format(",.4~r")(view.windows.times[state.window])} ${view.windows.unit}`;
      this.slider.select("input").attr("max", view.windows.times.length - 1).attr("aria-valuetext", time)
          .property("value", state.window);
      this.slider.select("output").text(time);
    }
  }

  drawDetails(view, link, shown) {
    const {node, pair} = this.state;
    const details = this.details;
    const say = text => details.append("p").attr("class", "note").text(text);
    const spans = view.windows && view.windows.length
        ? [[-0.5, 0.5].map(side => view.windows.times[this.state.window] + side * view.windows.length)] : view.spans;
    const traces = (chosen, subject) => view.nodes.traces
        && tracesChart(details, view.nodes, chosen, subject, spans, this.zoom);
    details.selectAll("*").remove();
    if (link) {
      details.append("h3").text(`${link.name}: ${link.style.label}`);
      say("").classed("facts", true).selectAll("span")
          .data(view.columns.map((column, i) => [column, link.cells[i]]).filter(([, cell]) => cell !== null))
          .join("span").text(([column, cell]) => column.name + " ")
          .append("strong").text(([column, cell]) => spellCell(column, cell));
      if (link.curves.length) {
        spectrumChart(details, view, link, this.data.curves);
      } else if (view.spectrum) {
        say("To keep this page small, it has only the spectra of the surest and strongest links. See spectra.csv.");
      }
      if (view.windows) {
        courseChart(details, view, link, d3.sort(view.links.filter(each => each.pair === pair), each => each.window));
      }
      if (link.points.length) {
        pointsChart(details, view, link);
      }
      traces([link.source, link.target], link.name);
    } else if (node !== null) {
      const name = view.nodes.names[node];
      const sent = shown.filter(each => each.source === node).length;
      details.append("h3").text(name);
      say(view.nodes.descriptions[node] + (view.directed
          ? ` Of the links shown, it sends ${sent} and receives ${shown.length - sent}.` : ""));
      traces([node], name);
    } else {
      say(view.meaning);
      say("Click a dot to see only its links, and a link or a row of the table for its details. "
          + "Escape, or a click beside them, shows all again.");
      say("By keyboard: Tab reaches the links, the dots and the rows, the arrow keys move among them, and Enter chooses.");
    }
  }
}

d3.selectAll("#explorer").each(function () {
  new Explorer(d3.select(this), JSON.parse(document.getElementById("explorer-data").textContent));
  document.documentElement.classList.add("explorable");
});
