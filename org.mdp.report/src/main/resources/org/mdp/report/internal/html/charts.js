// Draws each figure's data-chart (see Chart.java) with D3. Colours come from the style sheet alone,
// so a change of theme needs no redrawing, and the page's policy need allow no inline style.
"use strict";
{
  const STYLES = 6;
  const MOST_MARKERS = 40;
  const CHARACTER_WIDTH = 7;
  const SYMBOLS = [
    d3.symbolCircle,
    d3.symbolSquare,
    d3.symbolTriangle,
    d3.symbolDiamond,
    d3.symbolCross,
    d3.symbolStar,
    d3.symbolWye,
  ];

  const CROSS = "M-4,-4L4,4M-4,4L4,-4";

  const styleClass = (item) => `series-${item.style % STYLES}`;
  const symbol = (series) => d3.symbol(SYMBOLS[series.style % SYMBOLS.length], 42)();

  const add = (parent, tag, attributes) => {
    const child = parent.append(tag);
    Object.entries(attributes).forEach(([name, value]) => child.attr(name, value));
    return child;
  };

  const plot = (figure, chart, width, height) =>
    add(figure, "svg", {
      class: "plot",
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": chart.title,
    });

  const shortened = (text, most) =>
    text.length > most ? `${[...text].slice(0, most - 1).join("")}\u2026` : text;

  const drawBars = (figure, chart, width) => {
    const bars = chart.groups.flatMap((group) => group.bars);
    const named = bars.length > chart.groups.length;
    const name = (bar) => (named ? shortened(bar.name, 18) : "");
    const step = named ? 17 : 22;
    const left = 105;
    const labels = CHARACTER_WIDTH * d3.max(bars, (bar) => bar.text.length + name(bar).length + 2);
    const length = d3.scaleLinear(
      [0, d3.max(bars, (bar) => bar.value) || 1],
      [0, Math.max(40, width - left - labels)],
    );
    const svg = plot(figure, chart, width, bars.length * step + chart.groups.length * 10);
    let top = 6;
    for (const group of chart.groups) {
      add(svg, "text", { y: top + (group.bars.length * step) / 2 + 3 }).text(group.label);
      for (const bar of group.bars) {
        const size = Math.max(1, length(bar.value));
        const shape = { x: left, y: top, width: size, height: step - 3, rx: 2 };
        add(svg, "rect", { class: `bar ${styleClass(bar)}`, ...shape });
        const label = add(svg, "text", { x: left + size + 6, y: top + step / 2 + 3 });
        add(label.text(bar.text), "tspan", { class: "aside", dx: 6 }).text(name(bar));
        top += step;
      }
      top += 10;
    }
  };

  const drawLegend = (figure, chart) => {
    const legend = add(figure, "div", { class: "legend" });
    const entry = (text, classes) => {
      const item = legend.append("span");
      const key = add(item, "svg", { class: classes, width: 34, height: 14, "aria-hidden": true });
      item.append("span").text(text);
      return key;
    };
    if (chart.bins.length > 0) {
      add(entry("data", ""), "rect", { class: "bin", x: 8, width: 26, height: 14 });
    }
    const lone = chart.series.length === 1 && chart.bins.length === 0;
    for (const series of lone ? [] : chart.series) {
      const key = entry(series.name, styleClass(series));
      if (series.stroke !== "NONE") {
        add(key, "path", { class: "curve", d: "M0,7H34" });
      }
      if (series.stroke !== "SMOOTH") {
        add(key, "path", { class: "marker", d: symbol(series), transform: "translate(17,7)" });
      }
    }
    const anyDot = (key) => chart.series.some((series) => series.dots.some((dot) => key in dot));
    if (anyDot("low")) {
      add(legend, "span", { class: "note" }).text("hollow: not proved, with its lower bound");
    }
    if (anyDot("missed")) {
      add(legend, "span", { class: "note" }).text("\u00d7 misses a requirement");
    }
  };

  const percent = d3.format(".12~%");

  const numberFormat = (scale) => {
    const size = d3.max(scale.domain(), Math.abs);
    return d3.format(size >= 1e7 || (size > 0 && size < 1e-3) ? ".6~e" : ",.8~r");
  };

  // A single value would give an axis without length.
  const spread = ([low, high]) => {
    const margin = high - low > 1e-6 * Math.abs(high) ? 0 : Math.abs(high) / 20 || 1;
    return [low >= 0 ? Math.max(0, low - margin) : low - margin, high + margin];
  };

  const linearAxis = (places, [left, right], axis, whole) => {
    const x = d3.scaleLinear(spread(d3.extent(places)), [left, right]);
    const formatX = axis.percent ? percent : numberFormat(x);
    const tickWidth = 24 + CHARACTER_WIDTH * d3.max(x.ticks(), (tick) => formatX(tick).length);
    const ticks = x
      .ticks(Math.min(12, (right - left + 26) / (1.3 * tickWidth)))
      .filter((tick) => !whole || Number.isInteger(tick));
    return { x, formatX, ticks, remark: "" };
  };

  // On a linear axis, a sweep such as [0.01, 0.1, 1, 10] would have most of its points in one spot.
  const spansDecades = (places) => {
    const [low, high] = d3.extent(places);
    return low > 0 && high >= 100 * low && d3.median(places) <= high / 8;
  };

  const logarithmicAxis = (places, [left, right], axis) => {
    const x = d3.scaleLog(d3.extent(places), [left, right]);
    const [first, last] = x.domain().map(Math.log10);
    const step = Math.ceil((70 * (last - first)) / (right - left));
    const ticks = d3.range(Math.ceil(first - 1e-9), last + 1e-9, step).map((power) => 10 ** power);
    const plain = d3.format(".4~g");
    const formatX = axis.percent ? (tick) => `${plain(100 * tick)}%` : plain;
    return { x, formatX, ticks, remark: " (log scale)" };
  };

  // High availabilities differ in their number of nines, which a linear axis would not show.
  const rest = (share) => Math.max(1 - share, 1e-10);

  const ninesAxis = (places, [left, right]) => {
    const lacking = d3.scaleLog(d3.extent(places, rest), [right, left]);
    const [least, most] = lacking.domain().map(Math.log10);
    const step = Math.ceil(((50 - 7 * least) * (most - least)) / (right - left));
    const x = (share) => lacking(rest(share));
    x.domain = () => d3.extent(places);
    x.range = () => [left, right];
    x.copy = () => x;
    const ticks = d3.range(Math.floor(most), least - 1e-9, -step).map((power) => 1 - 10 ** power);
    return { x, formatX: percent, ticks, remark: "" };
  };

  const horizontalAxis = (places, axis) => {
    if (!axis.fromZero && axis.percent && d3.min(places) > 0.5 && spansDecades(places.map(rest))) {
      return ninesAxis;
    }
    const rare = axis.percent && d3.min(places) > 0 && d3.max(places) >= 100 * d3.min(places);
    const low = rare && d3.median(places) < 0.25;
    return !axis.fromZero && (low || spansDecades(places)) ? logarithmicAxis : linearAxis;
  };

  const drawAxes = (svg, chart, dots, width, height) => {
    const { horizontal, vertical } = chart;
    // A required level belongs in its chart, also where no point comes near it.
    const limit = (axis) => (axis.threshold && !axis.fromZero ? [axis.threshold.at] : []);
    const heights = [
      ...dots.flatMap((dot) => [dot.y, dot.low]),
      ...chart.bins.map((bin) => bin.height),
      ...(vertical.fromZero ? [0] : []),
      ...limit(vertical),
    ];
    const [low, high] = spread(d3.extent(heights));
    const y = d3
      .scaleLinear([low, vertical.percent ? Math.min(1, high) : high], [height - 42, 12])
      .nice(5);
    const formatY = vertical.percent ? percent : numberFormat(y);
    const left = 10 + CHARACTER_WIDTH * d3.max(y.ticks(5), (tick) => formatY(tick).length + 0.5);
    const places = [
      ...dots.map((dot) => dot.x),
      ...chart.bins.flatMap((bin) => [bin.from, bin.to]),
      ...limit(horizontal),
    ];
    const { x, formatX, ticks, remark } = horizontalAxis(places, horizontal)(
      places,
      [left + 10, width - (horizontal.percent ? 40 : 16)],
      horizontal,
      chart.bins.length === 0 && places.every(Number.isInteger),
    );

    add(svg, "g", { class: "axis grid", transform: `translate(${left},0)` })
      .call(
        d3
          .axisLeft(y)
          .ticks(5)
          .tickFormat(formatY)
          .tickSize(left - width)
          .tickPadding(6),
      )
      .call((axis) => axis.select(".domain").remove());
    add(svg, "g", { class: "axis", transform: `translate(0,${height - 42})` }).call(
      d3.axisBottom(x).tickValues(ticks).tickFormat(formatX).tickSizeOuter(0),
    );
    const middle = { x: (left + width) / 2, y: height - 6, "text-anchor": "middle" };
    const title = shortened(horizontal.title, 45) + remark;
    add(svg, "text", { class: "aside", ...middle }).text(title);
    return { x, y };
  };

  const drawSeries = (svg, chart, series, { x, y }) => {
    const group = add(svg, "g", { class: styleClass(series) });
    const known = (dot) => "y" in dot;
    const line = d3
      .line(
        (dot) => x(dot.x),
        (dot) => y(dot.y),
      )
      .defined(known)
      .curve(series.stroke === "SMOOTH" ? d3.curveMonotoneX : d3.curveLinear);
    if (series.stroke !== "NONE") {
      add(group, "path", { class: "curve", d: line(series.dots) });
    }
    const format = (axis) => d3.format(axis.percent ? ".8~p" : ".8~g");
    const marked =
      series.stroke === "NONE" ||
      (series.stroke === "MARKED" && series.dots.length <= MOST_MARKERS);
    for (const dot of series.dots.filter(known)) {
      if ("low" in dot) {
        add(group, "path", { class: "whisker", d: `M${x(dot.x)},${y(dot.y)}V${y(dot.low)}h-4h8` });
      }
      if (marked || "low" in dot || "label" in dot || dot.missed) {
        const transform = `translate(${x(dot.x)},${y(dot.y)})`;
        const kind = dot.missed ? " missed" : "low" in dot ? " unproved" : "";
        const shape = dot.missed ? CROSS : symbol(series);
        add(group, "path", { class: `marker${kind}`, d: shape, transform });
        const place = dot.point ?? format(chart.horizontal)(dot.x);
        add(group, "circle", { class: "target", r: 11, transform, "data-point": dot.point ?? null })
          .append("title")
          .text(`${series.name}: ${format(chart.vertical)(dot.y)} at ${place}`);
      }
      if ("label" in dot) {
        add(group, "circle", { class: "ring", cx: x(dot.x), cy: y(dot.y), r: 8.5 });
      }
    }
  };

  // Labels that would collide are said once, at the highest of their dots.
  const drawCallouts = (svg, dots, { x, y }, width) => {
    const placed = [];
    for (const dot of d3.sort(
      dots.filter((each) => "label" in each),
      (each) => -each.y,
    )) {
      const half = 4.2 * dot.label.length;
      const covered = (spot) =>
        dots.filter(
          (each) =>
            Math.abs(x(each.x) - spot.x) < half + 4 && Math.abs(y(each.y) - spot.y + 4) < 12,
        ).length;
      const spots = d3
        .cross([-14, 23], [0, -half - 6, half + 6], (down, right) => ({
          x: Math.min(Math.max(x(dot.x) + right, x.range()[0] + half - 8), width - half),
          y: y(dot.y) + down,
        }))
        .filter((spot) => spot.y < y.range()[0]);
      const at = d3.least(spots, covered);
      if (placed.every((other) => Math.abs(other.x - at.x) > 2 * half || at.y - other.y > 36)) {
        add(svg, "text", { class: "callout", "text-anchor": "middle", ...at }).text(dot.label);
        placed.push(at);
      }
    }
  };

  const drawThresholds = (svg, { horizontal, vertical, series }, { x, y }, width) => {
    const [first, last] = x.domain();
    const [bottom, top] = y.range();
    const upright = horizontal.threshold;
    if (upright && upright.at >= first && upright.at <= last) {
      const at = x(upright.at);
      add(svg, "path", { class: "threshold", d: `M${at},${top}V${bottom}` });
      const text = upright.above ? `${upright.label} \u2192` : `\u2190 ${upright.label}`;
      const room = CHARACTER_WIDTH * text.length;
      const fitsRight = at + 6 + room <= width;
      const onRight = upright.above ? fitsRight : at - 6 - room < x.range()[0];
      const place = onRight ? { x: at + 6 } : { x: at - 6, "text-anchor": "end" };
      add(svg, "text", { class: "aside", y: top + 15, ...place }).text(text);
    }
    const level = vertical.threshold;
    if (level) {
      const at = y(level.at);
      add(svg, "path", { class: "threshold", d: `M${x.range()[0]},${at}H${width}` });
      // The label goes on the side of the line where the curve does not end.
      const below = series[0].dots.at(-1)?.y >= level.at && at + 18 < bottom;
      const place = { x: width, y: at + (below ? 14 : -5), "text-anchor": "end" };
      add(svg, "text", { class: "aside", ...place }).text(level.label);
    }
  };

  const drawCurves = (figure, chart, width) => {
    const dots = chart.series.flatMap((series) => series.dots);
    if (!dots.some((dot) => "y" in dot)) {
      add(figure, "div", { class: "note" }).text("There is nothing to draw.");
      return;
    }
    drawLegend(figure, chart);
    const height = Math.round(Math.min(300, Math.max(220, width * 0.5)));
    const svg = plot(figure, chart, width, height);
    const scales = drawAxes(svg, chart, dots, width, height);
    const { x, y } = scales;
    for (const bin of chart.bins) {
      const size = { width: x(bin.to) - x(bin.from), height: y(0) - y(bin.height) };
      add(svg, "rect", { class: "bin", x: x(bin.from), y: y(bin.height), ...size });
    }
    drawThresholds(svg, chart, scales, width);
    chart.series.forEach((series) => drawSeries(svg, chart, series, scales));
    drawCallouts(svg, dots, scales, width);
  };

  const drawnWidths = new WeakMap();

  const draw = () => {
    for (const node of d3.selectAll(".chart").classed("drawn", true).nodes()) {
      const width = Math.max(260, node.clientWidth);
      if (drawnWidths.get(node) !== width) {
        drawnWidths.set(node, width);
        const figure = d3.select(node);
        const chart = JSON.parse(node.dataset.chart);
        figure.selectChildren("svg, div").remove();
        ("groups" in chart ? drawBars : drawCurves)(figure, chart, width);
      }
    }
    document.dispatchEvent(new Event("mdpm:drawn"));
  };

  draw();
  // An editor puts each new answer's main element in the place of the last, and then says so.
  document.addEventListener("mdpm:replaced", draw);
  new ResizeObserver(() => requestAnimationFrame(draw)).observe(document.body);
}
