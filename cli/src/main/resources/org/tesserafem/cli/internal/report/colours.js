// The colours of values and of subdomains.

/** Even samples of viridis, the perceptually uniform map of van der Walt and Smith. */
export const RAMP = [
  '#440154', '#482475', '#414487', '#355f8d', '#2a788e', '#21918c',
  '#22a884', '#44bf70', '#7ad151', '#bddf26', '#fde725',
];

export const SUBDOMAINS = [
  '#5b93c0', '#e8a857', '#6db58a', '#cf7474', '#9c86c4', '#d6cc6e', '#66c0c6', '#d891bb',
  '#a38468', '#9fb6d9', '#a5c96b', '#e9b9a0', '#3f7f7a', '#b8a9d9', '#8a94a0', '#b4603c', '#4d62a8',
];

/** Lines on the body are light, as most of a picture lies at the dark end of the ramp. */
export const INKS = {
  outline: { color: '#ffffff', opacity: 0.7 },
  mesh: { color: '#ffffff', opacity: 0.3 },
  removed: { color: '#141c24', opacity: 0.5 },
  rest: { color: '#7b8590', transparent: false, depthWrite: false },
};

export function subdomainColour(index) {
  return SUBDOMAINS[index % SUBDOMAINS.length];
}

/** Returns the red, green, blue and opacity of each colour in turn. */
export function channels(colours) {
  return Uint8Array.from(
    colours.flatMap((hex) => [...[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)), 255]));
}
