// Turns the page's stored arrays into the aligned columns that uPlot draws.

const page = JSON.parse(document.getElementById("data").textContent);

// FMUs give this or more for "no limit".
const UNLIMITED = 1e29;

function decode(number) {
  const text = page.arrays[number];
  const bytes = Uint8Array.from(atob(text.slice(1)), (letter) => letter.charCodeAt(0));
  return text[0] === "d" ? new Float64Array(bytes.buffer) : new Float32Array(bytes.buffer);
}

// A value in an axis's unit, or null for a gap.
function shown(value, axis, logarithmic) {
  const converted = (value - axis.offset) / axis.factor;
  return Math.abs(value) < UNLIMITED && (!logarithmic || converted > 0) ? converted : null;
}

// The x values of all series in order. Unlike uPlot.join, it keeps an x that repeats, as in a scatter or an edge.
function mergedPlaces(plot) {
  const places = [];
  for (const array of new Set(plot.series.map((series) => series.x))) {
    decode(array).forEach((value, index) => {
      const x = shown(value, plot.x, plot.logX);
      if (x !== null) {
        places.push({ x, array, index });
      }
    });
  }
  return places.sort((first, second) => first.x - second.x);
}

// One value for each place: undefined, which uPlot draws across, where the place is another series'.
function column(plot, series, array, places) {
  const values = decode(array);
  return places.map((place) =>
    series.kind === "level" || place.array === series.x
      ? shown(values[values.length === 1 ? 0 : place.index], plot.y, plot.logY)
      : undefined,
  );
}

function format(value, digits = 5) {
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-4 || size >= 1e12)
    ? Number(value.toPrecision(digits)).toExponential()
    : (value + 0).toLocaleString("en-US", { maximumSignificantDigits: digits });
}

function withUnit(value, axis) {
  return `${format(value)} ${axis.unit}`.trim();
}

// The axis that all plots over time share: dates where the run has them, else s, h or d from the start.
function sharedTimeAxis(plots) {
  const arrays = new Set(plots.flatMap((plot) => plot.series.map((series) => series.x)));
  const ends = [...arrays].map(decode).filter((times) => times.length > 0).flatMap((times) => [times[0], times.at(-1)]);
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const span = last - first;
  const dated = page.head.clockAtZero !== undefined && span > 3600;
  const [unit, factor] = dated || !(span > 7200) ? ["s", 1] : span > 10 * 86400 ? ["d", 86400] : ["h", 3600];
  const axis = { label: "", unit, factor, offset: dated ? -page.head.clockAtZero : 0, dated, isLong: span > 7200 };
  return { ...axis, whole: { min: shown(first, axis), max: shown(span > 0 ? last : first + 1, axis) } };
}
