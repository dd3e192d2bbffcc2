"use strict";
const require_sha2 = require("./npm.noble.hashes.esm.sha2.shared.js");
const require_core = require("./core.js");
const require_drawable = require("./report.drawable.shared.js");
const require_escape = require("./xml.escape.shared.js");
const require_sketch = require("./formats.bpmn.sketch.shared.js");
// node_modules/fflate/esm/browser.js
var u8 = Uint8Array;
var u16 = Uint16Array;
var i32 = Int32Array;
var fleb = new u8([
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	1,
	1,
	1,
	1,
	2,
	2,
	2,
	2,
	3,
	3,
	3,
	3,
	4,
	4,
	4,
	4,
	5,
	5,
	5,
	5,
	0,
	0,
	0,
	0
]);
var fdeb = new u8([
	0,
	0,
	0,
	0,
	1,
	1,
	2,
	2,
	3,
	3,
	4,
	4,
	5,
	5,
	6,
	6,
	7,
	7,
	8,
	8,
	9,
	9,
	10,
	10,
	11,
	11,
	12,
	12,
	13,
	13,
	0,
	0
]);
var clim = new u8([
	16,
	17,
	18,
	0,
	8,
	7,
	9,
	6,
	10,
	5,
	11,
	4,
	12,
	3,
	13,
	2,
	14,
	1,
	15
]);
var freb = function(eb, start) {
	var b = new u16(31);
	for (var i = 0; i < 31; ++i) b[i] = start += 1 << eb[i - 1];
	var r = new i32(b[30]);
	for (var i = 1; i < 30; ++i) for (var j = b[i]; j < b[i + 1]; ++j) r[j] = j - b[i] << 5 | i;
	return {
		b,
		r
	};
};
var _a = freb(fleb, 2);
var fl = _a.b;
var revfl = _a.r;
fl[28] = 258, revfl[258] = 28;
var _b = freb(fdeb, 0);
_b.b;
var revfd = _b.r;
var rev = new u16(32768);
for (var i = 0; i < 32768; ++i) {
	var x = (i & 43690) >> 1 | (i & 21845) << 1;
	x = (x & 52428) >> 2 | (x & 13107) << 2;
	x = (x & 61680) >> 4 | (x & 3855) << 4;
	rev[i] = ((x & 65280) >> 8 | (x & 255) << 8) >> 1;
}
var hMap = (function(cd, mb, r) {
	var s = cd.length;
	var i = 0;
	var l = new u16(mb);
	for (; i < s; ++i) if (cd[i]) ++l[cd[i] - 1];
	var le = new u16(mb);
	for (i = 1; i < mb; ++i) le[i] = le[i - 1] + l[i - 1] << 1;
	var co;
	if (r) {
		co = new u16(1 << mb);
		var rvb = 15 - mb;
		for (i = 0; i < s; ++i) if (cd[i]) {
			var sv = i << 4 | cd[i];
			var r_1 = mb - cd[i];
			var v = le[cd[i] - 1]++ << r_1;
			for (var m = v | (1 << r_1) - 1; v <= m; ++v) co[rev[v] >> rvb] = sv;
		}
	} else {
		co = new u16(s);
		for (i = 0; i < s; ++i) if (cd[i]) co[i] = rev[le[cd[i] - 1]++] >> 15 - cd[i];
	}
	return co;
});
var flt = new u8(288);
for (var i = 0; i < 144; ++i) flt[i] = 8;
for (var i = 144; i < 256; ++i) flt[i] = 9;
for (var i = 256; i < 280; ++i) flt[i] = 7;
for (var i = 280; i < 288; ++i) flt[i] = 8;
var fdt = new u8(32);
for (var i = 0; i < 32; ++i) fdt[i] = 5;
var flm = hMap(flt, 9, 0);
var fdm = hMap(fdt, 5, 0);
var shft = function(p) {
	return (p + 7) / 8 | 0;
};
var slc = function(v, s, e) {
	if (s == null || s < 0) s = 0;
	if (e == null || e > v.length) e = v.length;
	return new u8(v.subarray(s, e));
};
var ec = [
	"unexpected EOF",
	"invalid block type",
	"invalid length/literal",
	"invalid distance",
	"stream finished",
	"no stream handler",
	,
	"no callback",
	"invalid UTF-8 data",
	"invalid extra field",
	"date not in range 1980-2099",
	"filename too long",
	"stream finishing",
	"invalid zip data",
	"comment too long"
];
var err = function(ind, msg, nt) {
	var e = new Error(msg || ec[ind]);
	e.code = ind;
	if (Error.captureStackTrace) Error.captureStackTrace(e, err);
	if (!nt) throw e;
	return e;
};
var wbits = function(d, p, v) {
	v <<= p & 7;
	var o = p / 8 | 0;
	d[o] |= v;
	d[o + 1] |= v >> 8;
};
var wbits16 = function(d, p, v) {
	v <<= p & 7;
	var o = p / 8 | 0;
	d[o] |= v;
	d[o + 1] |= v >> 8;
	d[o + 2] |= v >> 16;
};
var hTree = function(d, mb) {
	var t = [];
	for (var i = 0; i < d.length; ++i) if (d[i]) t.push({
		s: i,
		f: d[i]
	});
	var s = t.length;
	var t2 = t.slice();
	if (s <= 1) {
		var c = s && t[0].s;
		var v = new u8(c + 1);
		v[c] = 1;
		return {
			t: v,
			l: 1
		};
	}
	t.sort(function(a, b) {
		return a.f - b.f;
	});
	t.push({
		s: -1,
		f: 25001
	});
	var l = t[0], r = t[1], i0 = 0, i1 = 1, i2 = 2;
	t[0] = {
		s: -1,
		f: l.f + r.f,
		l,
		r
	};
	while (i1 != s - 1) {
		l = t[t[i0].f < t[i2].f ? i0++ : i2++];
		r = t[i0 != i1 && t[i0].f < t[i2].f ? i0++ : i2++];
		t[i1++] = {
			s: -1,
			f: l.f + r.f,
			l,
			r
		};
	}
	var maxSym = t2[0].s;
	for (var i = 1; i < s; ++i) if (t2[i].s > maxSym) maxSym = t2[i].s;
	var tr = new u16(maxSym + 1);
	var mbt = ln(t[i1 - 1], tr, 0);
	if (mbt > mb) {
		var i = 0, dt = 0;
		var lft = mbt - mb, cst = 1 << lft;
		t2.sort(function(a, b) {
			return tr[b.s] - tr[a.s] || a.f - b.f;
		});
		for (; i < s; ++i) {
			var i2_1 = t2[i].s;
			if (tr[i2_1] > mb) {
				dt += cst - (1 << mbt - tr[i2_1]);
				tr[i2_1] = mb;
			} else break;
		}
		dt >>= lft;
		while (dt > 0) {
			var i2_2 = t2[i].s;
			if (tr[i2_2] < mb) dt -= 1 << mb - tr[i2_2]++ - 1;
			else ++i;
		}
		for (; i >= 0 && dt; --i) {
			var i2_3 = t2[i].s;
			if (tr[i2_3] == mb) {
				--tr[i2_3];
				++dt;
			}
		}
		mbt = mb;
	}
	return {
		t: new u8(tr),
		l: mbt
	};
};
var ln = function(n, l, d) {
	return n.s == -1 ? Math.max(ln(n.l, l, d + 1), ln(n.r, l, d + 1)) : l[n.s] = d;
};
var lc = function(c) {
	var s = c.length;
	while (s && !c[--s]);
	var cl = new u16(++s);
	var cli = 0, cln = c[0], cls = 1;
	var w = function(v) {
		cl[cli++] = v;
	};
	for (var i = 1; i <= s; ++i) if (c[i] == cln && i != s) ++cls;
	else {
		if (!cln && cls > 2) {
			for (; cls > 138; cls -= 138) w(32754);
			if (cls > 2) {
				w(cls > 10 ? cls - 11 << 5 | 28690 : cls - 3 << 5 | 12305);
				cls = 0;
			}
		} else if (cls > 3) {
			w(cln), --cls;
			for (; cls > 6; cls -= 6) w(8304);
			if (cls > 2) w(cls - 3 << 5 | 8208), cls = 0;
		}
		while (cls--) w(cln);
		cls = 1;
		cln = c[i];
	}
	return {
		c: cl.subarray(0, cli),
		n: s
	};
};
var clen = function(cf, cl) {
	var l = 0;
	for (var i = 0; i < cl.length; ++i) l += cf[i] * cl[i];
	return l;
};
var wfblk = function(out, pos, dat) {
	var s = dat.length;
	var o = shft(pos + 2);
	out[o] = s;
	out[o + 1] = s >> 8;
	out[o + 2] = out[o] ^ 255;
	out[o + 3] = out[o + 1] ^ 255;
	for (var i = 0; i < s; ++i) out[o + i + 4] = dat[i];
	return (o + 4 + s) * 8;
};
var wblk = function(dat, out, final, syms, lf, df, eb, li, bs, bl, p) {
	wbits(out, p++, final);
	++lf[256];
	var _a = hTree(lf, 15), dlt = _a.t, mlb = _a.l;
	var _b = hTree(df, 15), ddt = _b.t, mdb = _b.l;
	var _c = lc(dlt), lclt = _c.c, nlc = _c.n;
	var _d = lc(ddt), lcdt = _d.c, ndc = _d.n;
	var lcfreq = new u16(19);
	for (var i = 0; i < lclt.length; ++i) ++lcfreq[lclt[i] & 31];
	for (var i = 0; i < lcdt.length; ++i) ++lcfreq[lcdt[i] & 31];
	var _e = hTree(lcfreq, 7), lct = _e.t, mlcb = _e.l;
	var nlcc = 19;
	for (; nlcc > 4 && !lct[clim[nlcc - 1]]; --nlcc);
	var flen = bl + 5 << 3;
	var ftlen = clen(lf, flt) + clen(df, fdt) + eb;
	var dtlen = clen(lf, dlt) + clen(df, ddt) + eb + 14 + 3 * nlcc + clen(lcfreq, lct) + 2 * lcfreq[16] + 3 * lcfreq[17] + 7 * lcfreq[18];
	if (bs >= 0 && flen <= ftlen && flen <= dtlen) return wfblk(out, p, dat.subarray(bs, bs + bl));
	var lm, ll, dm, dl;
	wbits(out, p, 1 + (dtlen < ftlen)), p += 2;
	if (dtlen < ftlen) {
		lm = hMap(dlt, mlb, 0), ll = dlt, dm = hMap(ddt, mdb, 0), dl = ddt;
		var llm = hMap(lct, mlcb, 0);
		wbits(out, p, nlc - 257);
		wbits(out, p + 5, ndc - 1);
		wbits(out, p + 10, nlcc - 4);
		p += 14;
		for (var i = 0; i < nlcc; ++i) wbits(out, p + 3 * i, lct[clim[i]]);
		p += 3 * nlcc;
		var lcts = [lclt, lcdt];
		for (var it = 0; it < 2; ++it) {
			var clct = lcts[it];
			for (var i = 0; i < clct.length; ++i) {
				var len = clct[i] & 31;
				wbits(out, p, llm[len]), p += lct[len];
				if (len > 15) wbits(out, p, clct[i] >> 5 & 127), p += clct[i] >> 12;
			}
		}
	} else lm = flm, ll = flt, dm = fdm, dl = fdt;
	for (var i = 0; i < li; ++i) {
		var sym = syms[i];
		if (sym > 255) {
			var len = sym >> 18 & 31;
			wbits16(out, p, lm[len + 257]), p += ll[len + 257];
			if (len > 7) wbits(out, p, sym >> 23 & 31), p += fleb[len];
			var dst = sym & 31;
			wbits16(out, p, dm[dst]), p += dl[dst];
			if (dst > 3) wbits16(out, p, sym >> 5 & 8191), p += fdeb[dst];
		} else wbits16(out, p, lm[sym]), p += ll[sym];
	}
	wbits16(out, p, lm[256]);
	return p + ll[256];
};
var deo = new i32([
	65540,
	131080,
	131088,
	131104,
	262176,
	1048704,
	1048832,
	2114560,
	2117632
]);
var et = new u8(0);
var dflt = function(dat, lvl, plvl, pre, post, st) {
	var s = st.z == null ? dat.length : st.z;
	var o = new u8(pre + s + 5 * (1 + Math.ceil(s / 7e3)) + post);
	var w = o.subarray(pre, o.length - post);
	var lst = st.l;
	var pos = (st.r || 0) & 7, wi = st.w || 0;
	if (lvl) {
		if (pos) w[0] = st.r >> 3;
		var opt = deo[lvl - 1];
		var n = opt >> 13, c = opt & 8191;
		var msk_1 = (1 << plvl) - 1;
		var prev = st.p || new u16(32768), head = st.h || new u16(msk_1 + 1);
		var bs1_1 = Math.ceil(plvl / 3), bs2_1 = 2 * bs1_1;
		var hsh = function(i) {
			return (dat[i] ^ dat[i + 1] << bs1_1 ^ dat[i + 2] << bs2_1) & msk_1;
		};
		var syms = new i32(25e3);
		var lf = new u16(288), df = new u16(32);
		var lc_1 = 0, eb = 0, i = st.i || 0, li = 0, bs = wi;
		for (; i + 2 < s; ++i) {
			var hv = hsh(i);
			var imod = i & 32767, pimod = head[hv];
			prev[imod] = pimod;
			head[hv] = imod;
			if (wi <= i) {
				var rem = s - i;
				if ((lc_1 > 7e3 || li > 24576) && (rem > 423 || !lst)) {
					pos = wblk(dat, w, 0, syms, lf, df, eb, li, bs, i - bs, pos);
					li = lc_1 = eb = 0, bs = i;
					for (var j = 0; j < 286; ++j) lf[j] = 0;
					for (var j = 0; j < 30; ++j) df[j] = 0;
				}
				var l = 2, d = 0, ch_1 = c, dif = imod - pimod & 32767;
				if (rem > 2 && hv == hsh(i - dif)) {
					var maxn = Math.min(n, rem) - 1;
					var maxd = Math.min(32767, i);
					var ml = Math.min(258, rem);
					while (dif <= maxd && --ch_1 && imod != pimod) {
						if (dat[i + l] == dat[i + l - dif]) {
							var nl = 0;
							for (; nl < ml && dat[i + nl] == dat[i + nl - dif]; ++nl);
							if (nl > l) {
								l = nl, d = dif;
								if (nl > maxn) break;
								var mmd = Math.min(dif, nl - 2);
								var md = 0;
								for (var j = 0; j < mmd; ++j) {
									var ti = i - dif + j & 32767;
									var cd = ti - prev[ti] & 32767;
									if (cd > md) md = cd, pimod = ti;
								}
							}
						}
						imod = pimod, pimod = prev[imod];
						dif += imod - pimod & 32767;
					}
				}
				if (d) {
					syms[li++] = 268435456 | revfl[l] << 18 | revfd[d];
					var lin = revfl[l] & 31, din = revfd[d] & 31;
					eb += fleb[lin] + fdeb[din];
					++lf[257 + lin];
					++df[din];
					wi = i + l;
					++lc_1;
				} else {
					syms[li++] = dat[i];
					++lf[dat[i]];
				}
			}
		}
		for (i = Math.max(i, wi); i < s; ++i) {
			syms[li++] = dat[i];
			++lf[dat[i]];
		}
		pos = wblk(dat, w, lst, syms, lf, df, eb, li, bs, i - bs, pos);
		if (!lst) {
			st.r = pos & 7 | w[pos / 8 | 0] << 3;
			pos -= 7;
			st.h = head, st.p = prev, st.i = i;
		}
	} else {
		var z = Math.max(s, wi + lst);
		for (var i = wi; i < z; i += 65535) {
			var e = i + 65535;
			if (e >= s) {
				w[pos / 8 | 0] = lst;
				e = s;
			}
			pos = wfblk(w, pos + 1, dat.subarray(i, e));
		}
		st.i = s;
	}
	return slc(o, 0, pre + shft(pos) + post);
};
var crct = (function() {
	var t = new Int32Array(256);
	for (var i = 0; i < 256; ++i) {
		var c = i, k = 9;
		while (--k) c = (c & 1 && -306674912) ^ c >>> 1;
		t[i] = c;
	}
	return t;
})();
var crc = function() {
	var c = -1;
	return {
		p: function(d) {
			var cr = c;
			for (var i = 0; i < d.length; ++i) cr = crct[cr & 255 ^ d[i]] ^ cr >>> 8;
			c = cr;
		},
		d: function() {
			return ~c;
		}
	};
};
var dopt = function(dat, opt, pre, post, st) {
	if (!st) {
		st = { l: 1 };
		if (opt.dictionary) {
			var dict = opt.dictionary.subarray(-32768);
			var newDat = new u8(dict.length + dat.length);
			newDat.set(dict);
			newDat.set(dat, dict.length);
			dat = newDat;
			st.w = dict.length;
		}
	}
	return dflt(dat, opt.level == null ? 6 : opt.level, opt.mem == null ? st.l ? Math.ceil(Math.max(8, Math.min(13, Math.log(dat.length))) * 1.5) : 20 : 12 + opt.mem, pre, post, st);
};
var wbytes = function(d, b, v) {
	for (; v; ++b) d[b] = v, v >>>= 8;
};
var gzh = function(c, o) {
	var fn = o.filename;
	c[0] = 31, c[1] = 139, c[2] = 8, c[8] = o.level < 2 ? 4 : o.level == 9 ? 2 : 0, c[9] = 3;
	if (o.mtime != 0) wbytes(c, 4, Math.floor(new Date(o.mtime || Date.now()) / 1e3));
	if (fn) {
		c[3] = 8;
		for (var i = 0; i <= fn.length; ++i) c[i + 10] = fn.charCodeAt(i);
	}
};
var gzhl = function(o) {
	return 10 + (o.filename ? o.filename.length + 1 : 0);
};
function gzipSync(data, opts) {
	if (!opts) opts = {};
	var c = crc(), l = data.length;
	c.p(data);
	var d = dopt(data, opts, gzhl(opts), 8), s = d.length;
	return gzh(d, opts), wbytes(d, s - 8, c.d()), wbytes(d, s - 4, l), d;
}
var te = typeof TextEncoder != "undefined" && new TextEncoder();
var td = typeof TextDecoder != "undefined" && new TextDecoder();
try {
	td.decode(et, { stream: true });
} catch (e) {}
var dutf8 = function(d) {
	for (var r = "", i = 0;;) {
		var c = d[i++];
		var eb = (c > 127) + (c > 223) + (c > 239);
		if (i + eb > d.length) return {
			s: r,
			r: slc(d, i - 1)
		};
		if (!eb) r += String.fromCharCode(c);
		else if (eb == 3) c = ((c & 15) << 18 | (d[i++] & 63) << 12 | (d[i++] & 63) << 6 | d[i++] & 63) - 65536, r += String.fromCharCode(55296 | c >> 10, 56320 | c & 1023);
		else if (eb & 1) r += String.fromCharCode((c & 31) << 6 | d[i++] & 63);
		else r += String.fromCharCode((c & 15) << 12 | (d[i++] & 63) << 6 | d[i++] & 63);
	}
};
function strToU8(str, latin1) {
	if (latin1) {
		var ar_1 = new u8(str.length);
		for (var i = 0; i < str.length; ++i) ar_1[i] = str.charCodeAt(i);
		return ar_1;
	}
	if (te) return te.encode(str);
	var l = str.length;
	var ar = new u8(str.length + (str.length >> 1));
	var ai = 0;
	var w = function(v) {
		ar[ai++] = v;
	};
	for (var i = 0; i < l; ++i) {
		if (ai + 5 > ar.length) {
			var n = new u8(ai + 8 + (l - i << 1));
			n.set(ar);
			ar = n;
		}
		var c = str.charCodeAt(i);
		if (c < 128 || latin1) w(c);
		else if (c < 2048) w(192 | c >> 6), w(128 | c & 63);
		else if (c > 55295 && c < 57344) c = 65536 + ((c & 1023) << 10) | str.charCodeAt(++i) & 1023, w(240 | c >> 18), w(128 | c >> 12 & 63), w(128 | c >> 6 & 63), w(128 | c & 63);
		else w(224 | c >> 12), w(128 | c >> 6 & 63), w(128 | c & 63);
	}
	return slc(ar, 0, ai);
}
function strFromU8(dat, latin1) {
	if (latin1) {
		var r = "";
		for (var i = 0; i < dat.length; i += 16384) r += String.fromCharCode.apply(null, dat.subarray(i, i + 16384));
		return r;
	} else if (td) return td.decode(dat);
	else {
		var _a = dutf8(dat), s = _a.s, r = _a.r;
		if (r.length) err(8);
		return s;
	}
}
// src/report/html/bpmn-drawing.ts
var OPENING_TAG = "<definitions xmlns=\"http://www.omg.org/spec/BPMN/20100524/MODEL\" xmlns:bpmndi=\"http://www.omg.org/spec/BPMN/20100524/DI\" xmlns:dc=\"http://www.omg.org/spec/DD/20100524/DC\" xmlns:di=\"http://www.omg.org/spec/DD/20100524/DI\">";
var DIAGRAM_PREFIXES = new Map([
	...[
		"BPMNDiagram",
		"BPMNPlane",
		"BPMNShape",
		"BPMNEdge",
		"BPMNLabel"
	].map((name) => [name, "bpmndi:"]),
	["Bounds", "dc:"],
	["waypoint", "di:"]
]);
var UNSEEN = new Set([
	"extensionElements",
	"documentation",
	"script",
	"import",
	"incoming",
	"outgoing"
]);
var REFERENCE = /^(bpmnElement|default|(source|target|attachedTo|process|message|dataObject|categoryValue|flowNode|eventDefinition)Ref)$/;
var VISIBLE = /^(name|value|x|y|width|height|is[A-Z]\w+|cancelActivity|triggeredByEvent|parallelMultiple|instantiate|eventGatewayType|associationDirection|messageVisibleKind)$/;
var BOXES = /(process|transaction|task|callActivity)$/i;
var NODES = /(process|transaction|task|callActivity|gateway|event)$/i;
function drawBpmn(root, definitions, findings) {
	const sketch = require_sketch.sketchBpmn(definitions);
	const ids = new SafeIds(root);
	const hasLayout = showsFindings(root, ids, sketch, findings);
	let body = write(root.children.filter(({ name }) => hasLayout || name !== "BPMNDiagram" && name !== "collaboration"), root.namespace, ids, hasLayout ? BOXES : NODES);
	let unplaced;
	if (!hasLayout) {
		const hasPools = sketch.nodes.some((node) => node.shape === "pool");
		if (hasPools) body += writePools(definitions, sketch, ids);
		unplaced = {
			sketch,
			root: hasPools ? "pools" : ids.of(definitions.processes.at(0)?.element.id ?? "")
		};
	}
	return {
		kind: "bpmn",
		xml: `${OPENING_TAG}${body}</definitions>`,
		ids: [...ids.byOriginal],
		unplaced
	};
}
var SafeIds = class {
	byOriginal = new Map();
	declared = new Set();
	constructor(root) {
		for (const { attributes } of descendants(root)) if (attributes.id) this.of(attributes.id.trim());
	}
	of(id) {
		if (!this.byOriginal.has(id)) this.byOriginal.set(id, `e${this.byOriginal.size}`);
		return this.byOriginal.get(id);
	}
	declare(id) {
		if (this.declared.has(id)) return void 0;
		this.declared.add(id);
		return this.of(id);
	}
	resolve(reference) {
		const id = reference.trim();
		return this.byOriginal.get(id) ?? this.of(require_core.localPart(id));
	}
};
function descendants(root) {
	const elements = [root];
	for (const { children } of elements) for (const child of children) elements.push(child);
	return elements;
}
function showsFindings(root, ids, sketch, findings) {
	const shapes = descendants(root).filter(({ name, children }) => name === "BPMNShape" && children.some((child) => child.name === "Bounds"));
	const drawn = new Set(shapes.map(({ attributes }) => ids.resolve(attributes.bpmnElement ?? "")));
	const blamed = new Set(findings.map((finding) => finding.element));
	const nodes = sketch.nodes.filter((node) => node.shape !== "pool");
	const isDrawn = ({ id }) => drawn.has(ids.of(id));
	return nodes.some(isDrawn) && nodes.filter(({ id }) => blamed.has(id)).every(isDrawn);
}
function write(elements, modelNamespace, ids, namedById) {
	let xml = "";
	const pending = elements.toReversed();
	for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
		if (typeof next === "string") {
			xml += next;
			continue;
		}
		const { name, namespace, text, children } = next;
		const prefix = DIAGRAM_PREFIXES.get(name) ?? "";
		if (!prefix && (namespace !== modelNamespace || UNSEEN.has(name))) continue;
		const content = REFERENCE.test(name) ? ids.resolve(text) : name === "text" ? shown(text) : "";
		xml += `<${prefix}${name}${attributesOf(next, ids, namedById)}>${content}`;
		pending.push(`</${prefix}${name}>`);
		for (const child of children.toReversed()) pending.push(child);
	}
	return xml;
}
function attributesOf({ name, attributes }, ids, namedById) {
	let text = "";
	const label = attributes.name?.trim() ? attributes.name : namedById.test(name) ? attributes.id : void 0;
	for (const [key, value] of Object.entries({
		...attributes,
		name: label
	})) {
		if (!value) continue;
		let written;
		if (key === "id") written = ids.declare(value.trim());
		else if (REFERENCE.test(key)) written = ids.resolve(value);
		else if (VISIBLE.test(key)) written = shown(value);
		if (written) text += ` ${key}="${written}"`;
	}
	return text;
}
function writePools({ processes, collaborations }, sketch, ids) {
	const processOf = new Map(processes.map(({ element }) => [element.id, element.id]));
	for (const { id, process } of collaborations.flatMap((each) => each.participants)) if (process && processOf.delete(process.element.id)) processOf.set(id, process.element.id);
	let xml = "";
	for (const { id, label } of sketch.nodes.filter((node) => node.shape === "pool")) {
		const process = processOf.get(id);
		const reference = process === void 0 ? "" : ` processRef="${ids.of(process)}"`;
		if (process === id) ids.byOriginal.set(id, `${ids.of(id)}_pool`);
		xml += `<participant id="${ids.of(id)}" name="${shown(label)}"${reference}/>`;
	}
	for (const { id = "", from, to } of sketch.edges.filter((edge) => edge.kind === "message")) xml += `<messageFlow id="${ids.of(id)}" sourceRef="${ids.of(from)}" targetRef="${ids.of(to)}"/>`;
	return `<collaboration id="pools">${xml}</collaboration>`;
}
var LONGEST_TEXT = 2e3;
function shown(text) {
	return require_escape.escapeXml(text.slice(0, LONGEST_TEXT), "attribute");
}
// src/report/html/decision-drawing.ts
function drawDecisions({ models, document }) {
	const namesOf = (columns) => columns.map(({ label }) => label ?? "");
	return {
		kind: "decisions",
		tables: models.filter(require_core.isDecision).flatMap(({ decision }) => decision.tables.map(({ hitPolicy, aggregation, inputs, outputs, rules }) => ({
			model: decision.id,
			title: require_core.nameOf$1(decision),
			hitPolicy: aggregation ? `${hitPolicy} ${aggregation}` : hitPolicy,
			inputs: namesOf(inputs),
			outputs: namesOf(outputs),
			rules: rules.map((rule) => ({
				id: rule.id,
				...document.positionAt(rule.start),
				entries: [...rule.inputs.map(({ text }) => text || "-"), ...rule.outputs.map(({ text }) => text)]
			}))
		})))
	};
}
// src/report/html/render.ts
function renderHtml(report, contentOf, assets, comparisons) {
	const { files } = report;
	return pageOf({
		report,
		drawings: files.map((file) => drawingOf(require_drawable.readModels(file, contentOf(file.path), { diagram: true }), file.findings)),
		comparisons: comparisons?.size ? files.map(({ path }) => oldVersionOf(comparisons.get(path))) : void 0
	}, assets);
}
function renderDiffHtml(diff, assets) {
	const { path, content, comparison, findings, notes, result } = diff;
	const models = require_drawable.readDrawable(content, { diagram: true });
	return pageOf({
		report: {
			version: 1,
			files: [{
				path,
				format: models?.format.id ?? null,
				models: [],
				findings
			}],
			notes
		},
		drawings: [drawingOf(models, findings)],
		comparisons: [oldVersionOf(comparison)],
		result
	}, assets);
}
function oldVersionOf(comparison) {
	if (!comparison) return null;
	const { oldPath, oldContent, changes } = comparison;
	const findings = Object.values(changes.inOld).flatMap((finding) => finding ?? []);
	return {
		oldPath,
		oldDrawing: drawingOf(require_drawable.readDrawable(oldContent, { diagram: true }), findings),
		changes
	};
}
function pageOf(data, assets) {
	const [script, style] = [assets.script, assets.style].map((text) => text.replaceAll("\r\n", "\n"));
	return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${[
		"default-src 'none'",
		`script-src ${hashOf(script)}`,
		`style-src ${hashOf(style)}`,
		"img-src data:",
		"base-uri 'none'",
		"form-action 'none'"
	].join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>flowproof report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript to list the findings and draw the models.</noscript>
<script type="application/json" id="data">${require_core.inertJson(JSON.stringify(data)).replaceAll("<", "\\u003c")}<\/script>
<script>${script}<\/script>
</body>
</html>
`;
}
function drawingOf(models, findings) {
	if (!models) return null;
	if (require_core.isBpmn(models)) return pack(drawBpmn(models.document.root, models.definitions, findings));
	if (models.format.id === "dmn") return pack(drawDecisions(models));
	return pack({
		kind: "nets",
		nets: models.sketches()
	});
}
function pack(drawing) {
	return base64Of(gzipSync(strToU8(JSON.stringify(drawing)), { mtime: 0 }));
}
function hashOf(text) {
	return `'sha256-${base64Of(require_sha2.sha256(text))}'`;
}
function base64Of(bytes) {
	return btoa(strFromU8(bytes, true));
}
exports.drawingOf = drawingOf;
exports.pageOf = pageOf;
exports.renderDiffHtml = renderDiffHtml;
exports.renderHtml = renderHtml;
