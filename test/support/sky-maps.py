"""Writes one sky, with astropy and healpy, under headers drawn from a seed: sky-maps.py SEED COUNT.

The sky is 2000 K + 1500 K (r . AXIS) in J2000, at 74 MHz. Prints each file's name and the fraction of the sky in it.
"""
import json
import sys
import warnings

import healpy as hp
import numpy as np
from astropy import units as u
from astropy.coordinates import FK4NoETerms, FK5, BarycentricMeanEcliptic, Galactic, ICRS, SkyCoord
from astropy.io import fits
from astropy.wcs import WCS

warnings.simplefilter('ignore')
random = np.random.default_rng(int(sys.argv[1]))
AXIS = np.array([0.48, -0.6, 0.64])
FREQUENCY = 74 * u.MHz
EQUATORIAL = ('RA--', 'DEC-')
FRAMES = [
    (('GLON', 'GLAT'), {}, Galactic()),
    (('ELON', 'ELAT'), {'EQUINOX': 2000.0}, BarycentricMeanEcliptic()),
    (EQUATORIAL, {'RADESYS': 'ICRS'}, ICRS()),
    (EQUATORIAL, {'EPOCH': 1950.0}, FK4NoETerms()),
    (EQUATORIAL, {'RADESYS': 'FK4'}, FK4NoETerms()),
    (EQUATORIAL, {'RADESYS': 'FK5', 'EQUINOX': 1900.0}, FK5(equinox='J1900')),
]
# The degrees that an image of each projection spans. Those of the first row hold the whole sky.
SPANS = {
    'CAR': (360, 180), 'CEA': (360, 240), 'AIT': (330, 168), 'MOL': (330, 168), 'SFL': (360, 180), 'GLS': (360, 180),
    'HPX': (360, 180), 'ZEA': (234, 234), 'ARC': (360, 360),
    'TAN': (120, 90), 'SIN': (120, 120), 'STG': (180, 240), 'NCP': (60, 48), 'MER': (360, 180),
}
ZENITHAL = ('ZEA', 'ARC', 'TAN', 'SIN', 'STG', 'NCP')
STEP_DEG = 3


def pick(*choices):
    return choices[random.integers(len(choices))]


def axis_in(frame):
    return SkyCoord(*AXIS, representation_type='cartesian').transform_to(frame).cartesian.xyz.value


AXES = [axis_in(frame) for *_, frame in FRAMES]


def kelvins(lon, lat, axis):
    lon, lat = np.radians(lon), np.radians(lat)
    return 2000 + 1500 * np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], -1) @ axis


def brightness_unit():
    """Its name, what 1 K is in it, and the keywords that it needs."""
    name = pick('K', 'mK', 'MJy/sr', 'Jy sr-1', 'Jy/beam')
    beam = np.pi * 5 * 4 / (4 * np.log(2)) * u.deg**2 if name == 'Jy/beam' else None
    factor = (1 * u.K).to_value(name, u.brightness_temperature(FREQUENCY, beam))
    return name, factor, {'BMAJ': 5.0, 'BMIN': 4.0} if beam else {}


def linear_keywords(code, lon, lat, size):
    steps = np.array([pick(-1, 1), pick(-1, 1)]) * STEP_DEG / size
    turn = random.uniform(-180, 180) if code in ZENITHAL else 0.0
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    matrix = np.array([[cos, -sin], [sin, cos]]) * steps
    form = pick('CD', 'PC', 'CROTA') if lon < lat else pick('CD', 'PC')
    if form == 'CROTA':
        return {f'CDELT{lon}': steps[0], f'CDELT{lat}': steps[1], f'CROTA{lat}': turn}
    scales = random.uniform(0.5, 2, 2) if form == 'PC' else (1, 1)
    keys = {f'{form}{a}_{b}': matrix[i, j] / scales[i] for i, a in enumerate((lon, lat)) for j, b in enumerate((lon, lat))}
    return keys | ({f'CDELT{lon}': scales[0], f'CDELT{lat}': scales[1]} if form == 'PC' else {})


def image(name, code):
    frame = random.integers(len(FRAMES))
    types, frame_keys, _ = FRAMES[frame]
    lon, lat = pick((1, 2), (2, 1))
    angle = pick('deg', 'arcmin', 'rad')
    size = u.Unit(angle).to('deg')
    centre = (random.uniform(0, 360), 0.0 if code == 'GLS' else random.uniform(50, 80) * pick(-1, 1))
    keys = frame_keys | linear_keywords(code, lon, lat, size)
    lengths = {}
    for axis, kind, span, value in zip((lon, lat), types, SPANS[code], centre):
        lengths[axis] = span // STEP_DEG
        keys |= {f'CTYPE{axis}': f'{kind}-{code}', f'CUNIT{axis}': angle}
        keys |= {f'CRPIX{axis}': (lengths[axis] + 1) / 2, f'CRVAL{axis}': value / size}
    if code in ZENITHAL and code != 'NCP':
        keys[pick('LONPOLE', f'PV{lon}_3')] = random.uniform(0, 360)
    elif code not in ('GLS', 'NCP'):
        keys |= {'LONPOLE': random.uniform(-8, 8) + (180 if centre[1] < 0 else 0), 'LATPOLE': pick(-90.0, 90.0)}
    keys |= {'CEA': {f'PV{lat}_1': 0.5}, 'SIN': {f'PV{lat}_1': 0.05, f'PV{lat}_2': -0.03}}.get(code, {})

    wcs = WCS(fits.Header(keys))
    world = wcs.wcs_pix2world(*np.meshgrid(np.arange(lengths[1]), np.arange(lengths[2])), 0)
    probes = hp.pix2ang(32, np.arange(12288), lonlat=True)
    x, y = wcs.wcs_world2pix(*(probes if lon < lat else probes[::-1]), 0)
    coverage = np.mean((abs(x - keys['CRPIX1'] + 1) <= lengths[1] / 2) & (abs(y - keys['CRPIX2'] + 1) <= lengths[2] / 2))

    unit, factor, beam = brightness_unit()
    data = factor * kelvins(world[lon - 1], world[lat - 1], AXES[frame])
    spectral = pick(None, 'Hz', 'MHz', 'GHz', 'cm')
    if spectral:
        value = FREQUENCY.to_value(spectral, u.spectral())
        keys |= {'CTYPE3': 'WAVE' if spectral == 'cm' else 'FREQ', 'CUNIT3': spectral}
        keys |= {'CRPIX3': 3.0, 'CRVAL3': 1.5 * value, 'CD3_3' if 'CD1_1' in keys else 'CDELT3': value / 4}
        keys |= {'CTYPE4': 'STOKES', 'CRPIX4': 1.0, 'CRVAL4': 2.0, 'CD4_4' if 'CD1_1' in keys else 'CDELT4': -1.0}
        data = np.stack([-data / 10, data])[:, None]
    else:
        keys |= pick({'FREQ': 74e6}, {'RESTFRQ': 74e6}, {'FREQ': '0.074 GHz'}, {'FREQ': (0.074, '[GHz]')})
    hdu = fits.PrimaryHDU(data.astype(pick('f4', 'f8')))
    hdu.header.update(keys | beam | {'BUNIT': unit})
    hdu.writeto(name)
    return coverage


def healpix(name):
    frame = random.integers(3)
    is_nested = pick(True, False)
    nside = pick(32, 64) if is_nested else pick(32, 48)
    unit, factor, beam = brightness_unit()
    data = factor * kelvins(*hp.pix2ang(nside, np.arange(12 * nside**2), is_nested, lonlat=True), AXES[frame])
    system = pick(('COORDSYS', 'GEC'[frame]), ('SKYCOORD', ('Galactic', 'Ecliptic', 'Celestial')[frame]))
    hp.write_map(
        name, data, nest=is_nested, dtype=pick(np.float32, np.float64), partial=pick(True, False), fits_IDL=pick(True, False),
        column_units=unit, extra_header=[system, ('FREQ', '74 MHz'), *beam.items()],
    )
    return 1.0


layouts = [*SPANS, 'HEALPix', 'HEALPix', 'HEALPix', 'HEALPix']
coverages = {}
for i in range(int(sys.argv[2])):
    code = layouts[i % len(layouts)]
    name = f'{i}-{code}.fits'
    coverages[name] = healpix(name) if code == 'HEALPix' else image(name, code)
print(json.dumps(coverages))
