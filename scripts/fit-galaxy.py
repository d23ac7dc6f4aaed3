"""Fits resources/sky/galaxy.json: /usr/bin/python3 scripts/fit-galaxy.py FOLDER (needs python3-healpy and python3-scipy).

FOLDER holds LFmap_73.9.fits and radio408.RaDec.fits. The bright sources are taken off the maps, and the diffuse parts
are fitted to the logarithm of what is left, averaged into 3,072 cells. Only Cen A keeps the flux that is measured here; the
others have published spectra, in engine/sky/bright-sources.ts. engine/sky/galaxy.ts evaluates the model.
"""
import json
import sys
from pathlib import Path

import healpy as hp
import numpy as np
from astropy.io import fits
from scipy.optimize import least_squares

NSIDE, FINE = 16, 256
# Name, Galactic longitude and latitude, and the radius within which its flux is measured, in degrees.
SOURCES = [('Cas A', 111.74, -2.13, 2), ('Cyg A', 76.19, 5.76, 2), ('Tau A', 184.56, -5.78, 2),
           ('Vir A', 283.78, 74.49, 2), ('Cen A', 309.52, 19.42, 4), ('Her A', 23.05, 28.95, 1.5),
           ('Hyd A', 242.93, 25.09, 1.5), ('For A', 240.16, -56.69, 1.5)]
# First guesses: name, kelvins, longitude, latitude, and the widths in each.
PARTS = [('halo', 2000, 0, 0, 50, 25), ('thick disk', 1000, 150, 0, 60, 15), ('inner disk', 9000, 0, 0, 25, 3),
         ('bulge', 9000, 0, 0, 6, 3), ('Scutum', 4000, 30, 0, 10, 2), ('Norma', 4000, 330, 0, 10, 2),
         ('Cygnus', 4000, 80, 1, 5, 3), ('Perseus', 1500, 125, 2, 20, 5), ('Vela', 3000, 264, -3, 3, 3),
         ('North Polar Spur, foot', 2000, 30, 25, 4, 12), ('North Polar Spur, crest', 1000, 330, 70, 12, 6),
         ('Anticentre', 700, 200, 0, 12, 8)]


def galactic(path, kelvins, precess):
    data, header = fits.getdata(path, header=True)
    vectors = np.array(hp.Rotator(coord='GC')(hp.pix2vec(FINE, np.arange(12 * FINE**2))))
    ra, dec = hp.vec2dir(vectors, lonlat=True)
    if precess:  # 50 years back, to first order
        ra, dec = ra - 0.640 - 0.278 * np.sin(np.radians(ra)) * np.tan(np.radians(dec.clip(-89, 89))), dec - 0.278 * np.cos(np.radians(ra))
    index = lambda angle, axis: np.rint(angle / header[f'CDELT{axis}'] + header[f'CRPIX{axis}'] - 1).astype(int).clip(0, header[f'NAXIS{axis}'] - 1)
    return kelvins * np.squeeze(data)[index(dec, 2), index((ra + 180) % 360 - 180, 1)].astype(float)


def take_sources(sky):
    """Levels each source to its surroundings, and returns their K·sr."""
    fluxes = []
    for _, l, b, radius in SOURCES:
        inner, outer = (hp.query_disc(FINE, hp.ang2vec(l, b, lonlat=True), np.radians(r)) for r in (radius, radius + 1))
        level = np.median(sky[np.setdiff1d(outer, inner)])
        fluxes.append((sky[inner] - level).sum() * hp.nside2pixarea(FINE))
        sky[inner] = level
    return fluxes


l, b = hp.pix2ang(2 * NSIDE, np.arange(48 * NSIDE**2), nest=True, lonlat=True)


def diffuse(parts):
    total = 0
    for kelvins, l0, b0, across, up in parts:
        chord = np.degrees(2 * np.sin(np.radians(l - l0) / 2)) * np.cos(np.radians(b))
        total = total + kelvins * np.exp(1 - np.sqrt(1 + (chord / across)**2 + ((b - b0) / up)**2))
    return total.reshape(-1, 4).mean(axis=1)


folder = Path(sys.argv[1])
maps = [galactic(folder / 'LFmap_73.9.fits', 1, False), galactic(folder / 'radio408.RaDec.fits', 0.1, True)]
fluxes = [take_sources(sky) for sky in maps]
low, high = (hp.ud_grade(sky, NSIDE, order_out='NESTED') for sky in maps)
start = np.array([1000] + [value for part in PARTS for value in part[1:]], float)
# Each part keeps near its place, so that it stays what its name says.
least = [500] + [value for _, _, l0, b0, across, up in PARTS for value in (0, l0 - across, b0 - up, across / 3, up / 3)]
most = [2000] + [value for _, _, l0, b0, across, up in PARTS for value in (1e5, l0 + across, b0 + up, across * 2.5, up * 2.5)]
x = least_squares(lambda x: np.log((x[0] + diffuse(x[1:].reshape(-1, 5))) / low), start, bounds=(least, most), x_scale='jac', max_nfev=40).x
ratio, shape = 408 / 73.9, diffuse(x[1:].reshape(-1, 5))
indices = least_squares(lambda i: np.log((x[0] * ratio**i[0] + shape * ratio**i[1]) / high), [-2.5, -2.5], bounds=(-2.9, -2.2)).x
short = lambda value: float(f'{value:.4g}')
print(json.dumps({
    'frequencyMHz': 73.9, 'backgroundK': short(x[0]), 'backgroundIndex': short(indices[0]), 'diffuseIndex': short(indices[1]),
    'parts': [dict(name=part[0], **dict(zip(['kelvins', 'l', 'b', 'across', 'up'], map(short, values))))
              for part, values in zip(PARTS, x[1:].reshape(-1, 5))],
    'sources': [dict(name=name, l=l0, b=b0, kelvinSr=short(at74), index=short(np.log(at408 / at74) / np.log(ratio)))
                for (name, l0, b0, _), at74, at408 in zip(SOURCES, *fluxes) if name == 'Cen A'],
}))
