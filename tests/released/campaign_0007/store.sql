BEGIN TRANSACTION;
CREATE TABLE "accounts" (
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	password_hash TEXT NOT NULL, 
	enabled SMALLINT NOT NULL, 
	CONSTRAINT pk_accounts PRIMARY KEY (name), 
	CONSTRAINT ck_accounts_role CHECK (role IN ('viewer', 'operator', 'engineer', 'approver', 'admin'))
);
INSERT INTO "accounts" VALUES('quality-lead','approver','scrypt:32768:8:1$qZb8UjOOSc4sPgKl$ad8da2eee9fae6318cf13ba7d30b90800e20417460ec07e56f8ee06b811bc55198b967d8fb0508ef5fa5e7bf0f76f5635b52dd60f397ea5a5ed56c3d2d4c1a24',1);
INSERT INTO "accounts" VALUES('design-lead','engineer','scrypt:32768:8:1$f8grsChb8I9vlkgg$22b9dc631dc3491d27c5c0848ea999b5b128c8bb2084b18919333fbb1da3895b5ace0967f3e463f16348260a689bed362e7ba174cf7bf7d19331882db0ba9fc2',1);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('campaign_0007');
CREATE TABLE approvals (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	approved_by TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	programme TEXT, 
	document TEXT, 
	CONSTRAINT pk_approvals PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_approvals_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "approvals" VALUES(11,1,2,'Quality lead','a24230f01882f6dab56e894e01301b3cd626873a585d5a74cc1b4d44cf096de7',NULL,'<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.7.0">
<title>Test plan: packed</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.2em; padding-bottom: .6em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.letterhead { align-items: flex-end; }
.letterhead img { flex: none; max-width: 13em; max-height: 4.6em; margin-right: 1.1em; }
.issuer { flex: 1 1 0; min-width: 0; overflow-wrap: anywhere; }
.issuer b { color: var(--blue); font-size: 1.2em; }
.issuer b, .issuer span { display: block; line-height: 1.25; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.reservations h2 { margin: .7em 0 .2em; }
.reservations ul { margin: .2em 0; }
.reservations p { margin: .8em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}
.result + .facts, .warning + .facts, .reservations + .facts, .matrix { margin-top: 1em; }

.scope { margin-top: .8em; }
.signed { display: flex; margin: .9em 0 .6em; }
.signed > div:first-child { flex: 1 1 0; min-width: 0; padding-right: 1.5em; }
.signed span, .signed b { display: block; }
.signed b { font-size: 1.15em; }
/* The size of the stamp in campaign/reporting/signatures/stamps.py. */
.signed .room { flex: none; width: 250pt; max-width: 100%; border-bottom: 1px solid var(--ink); }
#signature { height: 45pt; }

.method p { margin: .3em 0; }
.method + .method { margin-top: .7em; }
.formulas, .symbol { font-family: Cambria, "Times New Roman", "Liberation Serif", serif; font-size: 1.12em; }
.formulas span { display: inline-block; margin: 0 1em 0 1.5em; font-size: 1.15em; }
.formulas i { padding-right: .06em; }
sup, sub { font-size: .72em; line-height: 0; }
.checking li { margin: .2em 0; }

.record, .requirements { margin-top: 2em; }
.record > h1, .requirements > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; break-after: avoid;
}
.requirement { margin-top: 1.4em; }
.requirement h2 { margin-top: 1em; font-size: 1.05em; }
.requirement h2.title { margin: 0; color: var(--ink); font-size: 1.3em; overflow-wrap: anywhere; }
.requirement .result { margin-top: .4em; padding: .5em .9em; }
.requirement .result .verdict { font-size: 1.15em; }
.requirement .figures { margin: .6em 0; }
.requirement .figures strong { font-size: 1.3em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 25%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.matrix .progress { white-space: normal; }
.matrix .continued td { border-bottom: 0; }
.matrix .explanation { padding: .3em .8em; border-left: 3px solid var(--amber); background: var(--wash); }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .1em .9em .1em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns, .letterhead, .signed { display: block; }
  .letterhead > :last-child { padding: .5em 0 0; text-align: left; white-space: normal; }
  .columns > * + * { margin-left: 0; }
  .facts th { width: 8.5em; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; line-height: 1.38; }
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
  :is(.record, .curve, .growth) .chart { width: 80%; margin: 0 auto; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}
@page { @bottom-left { content: "Test plan: not a certificate"; } }
</style>
</head>
<body class="test-plan">
<header>
<div class="masthead letterhead">
<img src="data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAADwAAAAUCAIAAABeYcl+AAAANElEQVR4nO3OwQ0AMAjEsIPJO3p34BGEFE/gSl6u6e3AhGmKaYppimmKaYppimmKaYppygc57ACojHdWOgAAAABJRU5ErkJggg==" alt="Logo of the laboratory">  <div class="issuer">
    <b>Invented laboratory</b>
<span class="note text">Example street 1</span>  </div>
  <div>Approved 2026-12-25</div>
</div>
  <h1>Test plan</h1>
  <p class="subject">Invented hinge</p>
</header>
<main>
<section class="result neutral">
  <p class="answer">Required: reliability of at least 0.9 over 100 h at 10% risk (90% confidence).</p>
</section>
<table class="facts">
  <tr><th scope="row">Campaign</th><td class="text">packed</td></tr>
<tr><th scope="row">Object to test</th><td class="text">hinge</td></tr><tr><th scope="row">One trial is</th><td>Not stated</td></tr>
  <tr><th scope="row">Decision rule</th><td>Accept after running 4 units for 233.75 h each with no failure. Other numbers of units and other times are also accepted, if they give as much evidence. The time on test is converted into missions of real use, assuming a Weibull law of shape 2.</td></tr>
  <tr><th scope="row">Method</th><td>Weibull life test with no failure allowed, for a known shape</td></tr>
</table>
<section class="together">
<div class="signed">
  <div>
    <span class="label">Approved by</span>
    <b class="text">Quality lead</b>
    <span class="note">2026-12-25 15:47 UTC</span>
  </div>
  <div class="room"><span class="label">Signature</span><div id="signature"></div></div>
</div>  <p class="note">
    This plan states no result. The certificate will name it by its SHA-256 digest, and will show any later change.
    <code id="digest">a24230f01882f6dab56e894e01301b3cd626873a585d5a74cc1b4d44cf096de7</code>
  </p>
</section><h2>Method</h2>
<div class="together method">
  <p><b>Weibull life test with no failure allowed, for a known shape</b></p>
  <p class="formulas"><span><i>R</i> = <i>β</i><sup>1/<i>W</i></sup></span><span><i>W</i> = ∑ (<i>t</i> / <i>T</i>)<sup><i>b</i></sup></span></p>
  <p class="note">
    Here
    <span class="symbol"><i>R</i></span> is the lower bound on the reliability over one mission;
    <span class="symbol"><i>β</i></span> is the risk (1 minus the confidence);
    <span class="symbol"><i>t</i></span> is the time that a unit ran before any unit failed;
    <span class="symbol"><i>T</i></span> is the time on test that equals one mission (100 h);
    <span class="symbol"><i>b</i></span> is the Weibull shape (2).
    
  </p>
</div>
<p>After a fix, a new series of trials starts from zero. A failure that comes after the required trials must be fixed, or waived with a reason.</p><section class="together">
  <h2>Assumptions</h2>
  <ul>
<li>The trials are independent of one another, and they represent real use.</li><li>The reliability does not change during a series of trials.</li><li>The time on test is converted into missions of real use, assuming a Weibull law of shape 2. This law was declared, and the test does not check it.</li>  </ul>
</section><h2>Chance of passing the plan (operating characteristic)</h2>
<figure class="curve">
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 117.413625 174.24 
L 117.413625 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m3586ae9440" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m3586ae9440" x="117.413625" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="117.413625" y="187.792246" transform="rotate(-0 117.413625 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 239.55575 174.24 
L 239.55575 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="239.55575" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="239.55575" y="187.792246" transform="rotate(-0 239.55575 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 361.697875 174.24 
L 361.697875 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="361.697875" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="361.697875" y="187.792246" transform="rotate(-0 361.697875 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="mece366f2be" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 239.55575 174.24 
L 239.55575 8.64 
L 50.4 8.64 
z
" clip-path="url(#p9b6f6620c3)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 172.931227 
L 19.699925 172.616471 
L 50.4 171.967059 
L 83.463629 170.992941 
L 115.153014 169.694118 
L 149.282119 167.745882 
L 188.76237 164.498824 
L 217.221611 161.251765 
L 239.55575 158.004706 
L 257.974113 154.757647 
L 273.666944 151.510588 
L 287.350453 148.263529 
L 299.489756 145.016471 
L 310.40431 141.769412 
L 320.323157 138.522353 
L 329.416205 135.275294 
L 337.813028 132.028235 
L 345.614738 128.781176 
L 352.901774 125.534118 
L 359.739198 122.287059 
L 366.180388 119.04 
L 372.26969 115.792941 
L 378.044352 112.545882 
L 383.535966 109.298824 
L 388.771561 106.051765 
L 393.774448 102.804706 
L 398.564869 99.557647 
L 403.160519 96.310588 
L 407.576955 93.063529 
L 411.82793 89.816471 
L 415.925661 86.569412 
L 419.88105 83.322353 
L 423.70387 80.075294 
L 427.402911 76.828235 
L 430.986113 73.581176 
L 434.46067 70.334118 
L 437.833121 67.087059 
L 441.109428 63.84 
L 444.295041 60.592941 
L 447.394958 57.345882 
L 450.413771 54.098824 
L 453.355709 50.851765 
L 456.224677 47.604706 
L 459.02429 44.357647 
L 461.757894 41.110588 
L 464.428602 37.863529 
L 467.039307 34.616471 
L 469.592707 31.369412 
L 472.091319 28.122353 
L 474.537499 24.875294 
L 476.933452 21.628235 
L 479.281244 18.381176 
L 480.667615 16.432941 
L 481.582818 15.134118 
L 482.264554 14.16 
L 482.716848 13.510588 
L 483.167402 12.861176 
L 483.504184 12.374118 
L 483.728168 12.049412 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="me80deb3b02" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#p9b6f6620c3)">
     <use xlink:href="#me80deb3b02" x="239.55575" y="158.004706" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#me80deb3b02" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 10% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="p9b6f6620c3">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    For each true reliability, the curve gives the highest chance of passing this plan
    with no retest. The curve depends only on the plan, and not on the results.
  </figcaption>
</figure>
  <p class="end label">End of test plan</p>
</main>
</body>
</html>');
CREATE TABLE arrangements (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	object BIGINT NOT NULL, 
	copies INTEGER NOT NULL, 
	need INTEGER NOT NULL, 
	usage TEXT NOT NULL, 
	threat TEXT, 
	CONSTRAINT pk_arrangements PRIMARY KEY (campaign_id, number), 
	CONSTRAINT ck_arrangements_need CHECK (need >= 1 AND copies >= need), 
	CONSTRAINT fk_arrangements_objects FOREIGN KEY(campaign_id, object) REFERENCES objects (campaign_id, number)
);
INSERT INTO "arrangements" VALUES(1,1,3,3,2,1,'0.5','0.02');
CREATE TABLE assignments (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	owner TEXT, 
	due TEXT, 
	CONSTRAINT pk_assignments PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_assignments_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "assignments" VALUES(10,1,6,'bench-2','2027-01-31');
CREATE TABLE attachments (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	series BIGINT NOT NULL, 
	trial BIGINT NOT NULL, 
	file TEXT NOT NULL, 
	size BIGINT NOT NULL, 
	digest TEXT NOT NULL, 
	content TEXT NOT NULL, 
	CONSTRAINT pk_attachments PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_attachments_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number)
);
CREATE TABLE audit (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	at BIGINT NOT NULL, 
	who TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	what TEXT NOT NULL, 
	written TEXT NOT NULL, 
	rows_digest TEXT NOT NULL, 
	previous TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	CONSTRAINT pk_audit PRIMARY KEY (campaign_id, number)
);
INSERT INTO "audit" VALUES(0,1,1798145491000000,'Quality lead','campaign','b22c5ad734832607284b706dd3646376 pumps','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','439083f38956ba51ece90631552c6ea23c5c29570d3d5710e408e77e01ba7375','ec30fa326a417ee57019c4293dfa29037fe8052e3486bb26c967468d3a3a0dc2');
INSERT INTO "audit" VALUES(1,1,1797790807000000,'bench-2','new','Declared the requirement, with 0 objects','requirements=1','fad9364640c0e67e47784dc2043212b14473ce75cd83e8f57ff0720ccc637552','96a059601659d06df21d01155adfdf375be4c7527d8858a59614505a1c42847f','72004c35a9be250bd9c034a0a26fd14264d9db92ca057058c13f6f723a41a292');
INSERT INTO "audit" VALUES(1,2,1797790807000000,'bench-2','import','Imported 36 trials from 1 file','failures=1 imports=1 objects=2 series=3 trials=36','e00918c916dd6f10878f537ff2dc510a4408b004cbd20e65b4a398c07161f863','72004c35a9be250bd9c034a0a26fd14264d9db92ca057058c13f6f723a41a292','48c9d51b603014a7145942a3a26c965c2fea385a1eee8a184270e7859b4934d2');
INSERT INTO "audit" VALUES(1,3,1797790807000000,'bench-2','add','Added or changed 1 object','arrangements=1 objects=1 series=1','ee4bb2012bd4f03e77601f0737ae25fa9fafbfc9e42ee51f4ef28ad3fed44ba9','48c9d51b603014a7145942a3a26c965c2fea385a1eee8a184270e7859b4934d2','694f031dcd11b95ebfc1077062fb4a36cc1c429f90268cd13d43b4e27e3cdee3');
INSERT INTO "audit" VALUES(1,4,1797790807000000,'bench-2','add','Added or changed 1 object','objects=1 series=1','0ff03945970ec3551cf7ea041d6138c0b2e4db5039f7731fc35985676c5f3f01','694f031dcd11b95ebfc1077062fb4a36cc1c429f90268cd13d43b4e27e3cdee3','0b6c71a56c7a0fc308d2974ae17179c1ae5ce9e7c652eb0bd45144c70b6e0ce3');
INSERT INTO "audit" VALUES(1,5,1797790807000000,'bench-2','log','Logged 16 passes of valve','trials=1','93d1c171545c6fd9e039b02f4b0521ea795ec63647ae4122ae467f00f9c129d0','0b6c71a56c7a0fc308d2974ae17179c1ae5ce9e7c652eb0bd45144c70b6e0ce3','7b26100342515099e4a7d36a16b2949627ce0df4009f07a5715b0eeff2fe54de');
INSERT INTO "audit" VALUES(1,6,1797790807000000,'bench-2','log','Logged 5 passes of Резерв','trials=1','da1f7641cdc2865c5f92e10d35f0d7359cae323cf76dcb9f7e15fbf7e6efc94a','7b26100342515099e4a7d36a16b2949627ce0df4009f07a5715b0eeff2fe54de','40ed5568a67178f3e3e963e6cfba808f94ab7d2a8691688f1d246603755a0b26');
INSERT INTO "audit" VALUES(1,7,1797790807000000,'bench-2','void','Voided trials 51 to 52','corrections=1','73fba54e7e2dcd876c1cec0710c32c4412365b939b52a06b1577e0a345887e94','40ed5568a67178f3e3e963e6cfba808f94ab7d2a8691688f1d246603755a0b26','2942fa7aae325d85b3928c88eadf4f363f73903765d5c4c8aeb2db1236ea19d3');
INSERT INTO "audit" VALUES(1,8,1797790807000000,'bench-2','log','Logged 1 failure of pump','failures=1 trials=1','22f965865de7967fdb40126d29ab27f288c10793623cde458e7b763c2117a9b4','2942fa7aae325d85b3928c88eadf4f363f73903765d5c4c8aeb2db1236ea19d3','344127489642130ca202fc6fefebb38f51f03b07b9ff3211083843362728d8d3');
INSERT INTO "audit" VALUES(1,9,1797790807000000,'bench-2','waive','Waived trial 58','corrections=1','513dbb319d7dde4cd09afcb6f1e7c736beccc494a088c231693bf9e11a28e2bf','344127489642130ca202fc6fefebb38f51f03b07b9ff3211083843362728d8d3','db59f6b9d8111ea11b274086c85cde8ca0cae61954e825a0ec3bcce9a825ad76');
INSERT INTO "audit" VALUES(1,10,1797790807000000,'bench-2','remove','Removed sensor','corrections=1','bd7d4e85ab406d2f648e7270f9c6b3c9942f4c73f02a9d9735c7c8f82294ef82','db59f6b9d8111ea11b274086c85cde8ca0cae61954e825a0ec3bcce9a825ad76','4edc23c297eba0a197e4a51ddf73c9d3b1d15cbad2a61b633aecd7051c0bdec9');
INSERT INTO "audit" VALUES(1,11,1797790807000000,'bench-2','certify','Issued certificate B22C5AD7-01','certificates=1','4f1e540a5ba0a6b75b67331dea014aa68226eeabbf11e048a6cb27d7d5fcc14d','4edc23c297eba0a197e4a51ddf73c9d3b1d15cbad2a61b633aecd7051c0bdec9','162f46ce9d54820d8542f967c27cd52fbaa92b514e1cd9de69d04a43f9f9f3e6');
INSERT INTO "audit" VALUES(1,12,1798145491000000,'Quality lead','certify','Issued certificate B22C5AD7-02','certificates=1','20e455637b67795acf0f3c7ec8ab9c380d24c5f0020c9bc17ab255f1de6036a0','162f46ce9d54820d8542f967c27cd52fbaa92b514e1cd9de69d04a43f9f9f3e6','6b94b60c5965b05ea04f490762921d95426ce85f23c0c9a0a26b6d7ec324f702');
INSERT INTO "audit" VALUES(0,2,1798145492000000,'Quality lead','campaign','e21bb2c897ec3a76d78e29c2578ffb08 relays','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','ec30fa326a417ee57019c4293dfa29037fe8052e3486bb26c967468d3a3a0dc2','422389ffcdd10f48a38ba7e49980a7762022ef7fd5fa80ed02a95a11bf452a64');
INSERT INTO "audit" VALUES(2,1,1798145492000000,'Quality lead','new','Declared the requirement, with 1 object','objects=1 requirements=1 series=1','ba0c50b9255afa8db7eaf785faf89d727ab0ac3a963b702331a0ce23d8346976','812bef2378faf93b841a00a809125bc6a02f0ad36e94be1859ee8a97902ff1ef','6969b10f2f36097d71f12c3ccc42af36346661851d9138a72ff128259967de3d');
INSERT INTO "audit" VALUES(2,2,1798145492000000,'Quality lead','log','Logged 1 failure of relay','failures=1 trials=1','a880d8704474d5f881c76fed4b558e1fe8cc34ca25b3f6f5ef25edf0f09fbda9','6969b10f2f36097d71f12c3ccc42af36346661851d9138a72ff128259967de3d','16e6d5993328f1bcc4c10007a08dcb5be3cc1ee01203dfb97532b79184c3291c');
INSERT INTO "audit" VALUES(0,3,1798145492000000,'Quality lead','campaign','4d7b4301cb071f9a31941412c51bfd5a fans','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','422389ffcdd10f48a38ba7e49980a7762022ef7fd5fa80ed02a95a11bf452a64','375e36afed89ec03d95e1c5d61fb1e4ef87481732ae4c0b530f4d60c3da8d0de');
INSERT INTO "audit" VALUES(3,1,1798145492000000,'Quality lead','new','Declared the requirement, with 1 object','objects=1 requirements=1 series=1','537fdd61c959fd174993b601170f7816a7badaa77adb7a98dcef18227897ee62','3fca81b25f66fd630bb10a9edb4a77d3f3f42e228cdf7b40ded09d6c45548e7a','1c99e62e821fc718fc9644230b80bd1d5d03deabff795597a3defa746ec2b790');
INSERT INTO "audit" VALUES(3,2,1798145492000000,'Quality lead','log','Logged 1 pass of fan','trials=1','ffda3423d29183a27a555c87d3d1602252431676ac96b0091e60eb512dce732c','1c99e62e821fc718fc9644230b80bd1d5d03deabff795597a3defa746ec2b790','33e787ecf6b2fe3fd3c4eaf05f49adfaf9961370a4229da4c78553043b55a4b6');
INSERT INTO "audit" VALUES(3,3,1798145492000000,'Quality lead','log','Logged 1 pass of fan','trials=1','97fd8538a6291bef52354616d63931a7f8f08e88de01c11f2098fbecf95c956d','33e787ecf6b2fe3fd3c4eaf05f49adfaf9961370a4229da4c78553043b55a4b6','2172950cf7021f04bd998f2c53893f2db8e9a596999418b4a45f5bb937fc4426');
INSERT INTO "audit" VALUES(3,4,1798145492000000,'Quality lead','log','Logged 1 pass of fan','trials=1','bb56fcf1e96620eb68b81eda36c81303a5c202450183a4800770ed74f2d11dbf','2172950cf7021f04bd998f2c53893f2db8e9a596999418b4a45f5bb937fc4426','61eec27e2ffa36086a625088c46d26232400ea08b86d42f17ad64140be46de4c');
INSERT INTO "audit" VALUES(3,5,1798145492000000,'Quality lead','log','Logged 1 pass of fan','trials=1','010e6ac352198cd41713b75b84db8724f160ff30d00b5fe6c915912facb85553','61eec27e2ffa36086a625088c46d26232400ea08b86d42f17ad64140be46de4c','e370b0955182f0eb75904ac3ba52522a5eff077dd42d3774791e607ce88a25c7');
INSERT INTO "audit" VALUES(3,6,1798145492000000,'Quality lead','log','Logged 1 pass of fan','trials=1','5fc6c374b4ec03b3294574eba734e6933ce4f1dfe9433687f5b1531a5e3d32bb','e370b0955182f0eb75904ac3ba52522a5eff077dd42d3774791e607ce88a25c7','eeb73b6c1a97b5d1c59f87ebdd124e949c42f445005b00e2c5d53bf799c01e6a');
INSERT INTO "audit" VALUES(3,7,1798145492000000,'Quality lead','log','Logged 1 pass of fan','trials=1','32f259ebcc4bd2bce6b5fbdd8e46596bd390effeba4823aac87f89985fd51bb7','eeb73b6c1a97b5d1c59f87ebdd124e949c42f445005b00e2c5d53bf799c01e6a','29173423e2de8adef6095d001939ef2ee290b9fa8a7c264f23aca4a9e98eff81');
INSERT INTO "audit" VALUES(3,8,1798145492000000,'Quality lead','log','Logged 1 failure of fan','failures=1 trials=1','feeae56b60b5271f4cded28fbdea2118bd8b1ebd36940ed1c60807dfc487fe4b','29173423e2de8adef6095d001939ef2ee290b9fa8a7c264f23aca4a9e98eff81','45f9dd8dfa93e726f8b2c9ecaa45a4368aeea4dc7f1c9c40a52e183409354ffc');
INSERT INTO "audit" VALUES(3,9,1798145492000000,'Quality lead','void','Voided trial 7','corrections=1','00bb3d94a6f3f2c54172b401515cf2b6c8d651a971cf4b4001e2d7b128c414b0','45f9dd8dfa93e726f8b2c9ecaa45a4368aeea4dc7f1c9c40a52e183409354ffc','b822493f3945210a447ef9913b76bbc0ddc17281151411b2b61a8289695be7fe');
INSERT INTO "audit" VALUES(3,10,1798145492000000,'Quality lead','log','Logged 3 passes of fan','trials=3','9e129cc603597645284ee1dc5103f818dafa3e5c945bdc8c3ae23078bed8a02a','b822493f3945210a447ef9913b76bbc0ddc17281151411b2b61a8289695be7fe','7bf2fc4916891f1b1fde4b7b6a1f75e9d74d1c75c6d9df6ea8b4d47dbdd250be');
INSERT INTO "audit" VALUES(3,11,1798145492000000,'Quality lead','log','Logged 1 failure of fan','failures=1 trials=1','9c0505b6a88006f661ebc56b0780e22b57716b0fa3b9812eba6743f907733a4b','7bf2fc4916891f1b1fde4b7b6a1f75e9d74d1c75c6d9df6ea8b4d47dbdd250be','489bef3a4bd1efcc80e5b9b3252bd04d7437f958bb33b19a2c9b937690124d48');
INSERT INTO "audit" VALUES(3,12,1798145492000000,'Quality lead','waive','Waived trial 11','corrections=1','226fd9a7bfaa0ff71274a5484a0af48a0ca24c8a5301cdf22c3edcf514435c24','489bef3a4bd1efcc80e5b9b3252bd04d7437f958bb33b19a2c9b937690124d48','ba0419f92ec4923e99f4677181ca0f6adda03883bc20c8e729f5516c23e5b800');
INSERT INTO "audit" VALUES(3,13,1798145492000000,'Quality lead','certify','Issued certificate 4D7B4301-01','certificates=1','c9310d47b38f51971d0f8b2215b46ec193a9a653bab22c73487e4239e73452fb','ba0419f92ec4923e99f4677181ca0f6adda03883bc20c8e729f5516c23e5b800','965d47e9d71ec86488001508034035c87aa2fafa593ae666109c8d7cf6299098');
INSERT INTO "audit" VALUES(0,4,1798145493000000,'Quality lead','access','Added the account quality-lead as approver 01e21776670b48a157ebe0a81ee5ce77b0e466acd8c71add0244ac0b0803f08f','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','375e36afed89ec03d95e1c5d61fb1e4ef87481732ae4c0b530f4d60c3da8d0de','629fcd5bb7b68fd573e21e3f45d6e5f8c23a09aa7344deb32a96d210f8ea49f5');
INSERT INTO "audit" VALUES(1,13,1798165995000000,'quality-lead','certify','Issued certificate B22C5AD7-03','certificates=1','772e8408682907cda246ee05879cd0815293578acb37e244318940f34402a3ab','6b94b60c5965b05ea04f490762921d95426ce85f23c0c9a0a26b6d7ec324f702','efb9fa3559b503ddce0e5f523240fc5d235874ab10f7be0b8a23f09546c55194');
INSERT INTO "audit" VALUES(0,5,1798165997000000,'quality-lead','campaign','a25beab8e3a8dddae340bf5406e1b9cf chip','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','629fcd5bb7b68fd573e21e3f45d6e5f8c23a09aa7344deb32a96d210f8ea49f5','376bc37be7ee06ee5b3b25a5fbc99a17c7fc4ec2c7f3d3d07e060c1723413dfb');
INSERT INTO "audit" VALUES(4,1,1798165997000000,'quality-lead','new','Declared the requirement, with 1 object','objects=1 requirements=1 series=1','13dc974e509318497fa5af226b4cbb3bd7e89219ed3d9f80bc6755e1e30fa903','e374724ca2a2ac293353c61df7d051a41b03476ab71b2e2f56aa9352dda1dd21','c60bcaa6365c5a2940b9b94e4d5ecb999bd87f0698f500aff54bb0c3a4e2dbf5');
INSERT INTO "audit" VALUES(4,2,1798165997000000,'quality-lead','import','Imported 231 trials from 1 file','imports=1 trials=3','fb2a8d26a1c25c0b1f8e6e03a707918333d23ada3c83d87114ca498b5ae54620','c60bcaa6365c5a2940b9b94e4d5ecb999bd87f0698f500aff54bb0c3a4e2dbf5','097660413a16d8db23fa532ad38da2f79076595244daf392619b14b9c0bf5359');
INSERT INTO "audit" VALUES(0,6,1798165997000000,'quality-lead','campaign','200ea92a83daf9f9accfff4875de3161 lognormal','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','376bc37be7ee06ee5b3b25a5fbc99a17c7fc4ec2c7f3d3d07e060c1723413dfb','62f295fcc987e6159b935b02fcc1439ff7a56463d28bd2fac40699b65396c4b7');
INSERT INTO "audit" VALUES(5,1,1798165997000000,'quality-lead','new','Declared the requirement, with 1 object','objects=1 requirements=1 series=1','47ab7672f5b43881d018824bd1f3305b1fb79e92bd7a1f97432f0b662e2fc361','b340eb654a05280c1b99e9e967cb147cc13fc6d1717316bdea16301f72b8da58','fee0c48d25ca96102195210ba86befdc9f42a206ad108b7a2358906eb1e7ed4d');
INSERT INTO "audit" VALUES(5,2,1798165998000000,'quality-lead','import','Imported 30 trials from 1 file','imports=1 trials=30','e5cb5124e4226786ac3ff19dacb07124f84edc2f7cad8545086af3e308e38fde','fee0c48d25ca96102195210ba86befdc9f42a206ad108b7a2358906eb1e7ed4d','e2a86f018564fd48895c9bcde14dc87a880bda1707fdac1035fb4afcde4d9850');
INSERT INTO "audit" VALUES(0,7,1798165998000000,'quality-lead','campaign','1efe1fcb5bb43dd5e46c3bcada195b96 two-stage','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','62f295fcc987e6159b935b02fcc1439ff7a56463d28bd2fac40699b65396c4b7','35a4a00479914aa2be956a3101a78765b5c0228986444dd19f166090c1e67b64');
INSERT INTO "audit" VALUES(6,1,1798165998000000,'quality-lead','new','Declared the requirement, with 1 object','objects=1 requirements=1 series=1','af412b126f79248776acbbe2768947eb100b83111e5187911ebbac4143277a7b','569d2cddede6f0d22da05f19ba091c13aaa1264d493518409488160458038000','58fef32f7d5126464861e491c1e018ea771a5171eb2d55b3c53f8eae9f58b6fb');
INSERT INTO "audit" VALUES(6,2,1798165998000000,'quality-lead','log','Logged 53 passes and 1 failure of valve','failures=1 trials=2','6a2ea28234635fdf0a6243fb2fe53221d7b7102b7373222d676736abfa2584ef','58fef32f7d5126464861e491c1e018ea771a5171eb2d55b3c53f8eae9f58b6fb','2e90a328c910886391e253819fb39cb9601690b4075e72a4ed3a4a9a2e5c1763');
INSERT INTO "audit" VALUES(0,8,1798165998000000,'quality-lead','programme','09ea3c25eefb7173d0a8d615cddfb515 listed','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','35a4a00479914aa2be956a3101a78765b5c0228986444dd19f166090c1e67b64','f3bd7cd255b1f88739126bcab1d14a2bee14b1b3212e23a45c12e9358f3c0fbf');
INSERT INTO "audit" VALUES(0,9,1798165998000000,'quality-lead','campaign','b28ffec73bc65b0c192e594e67d14512 listed/HOT','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','f3bd7cd255b1f88739126bcab1d14a2bee14b1b3212e23a45c12e9358f3c0fbf','e713ed6b83d1eed6fcb5e43fd8cf1a4b105a46befe8ffe7191c89a9b54c7e64c');
INSERT INTO "audit" VALUES(8,1,1798165998000000,'quality-lead','new','Declared the requirement, with 1 object','objects=1 requirements=1 series=1','0b4a3d69b62f08905d7ff380f9990139c6399fc5200b7b161f34a87b39379a34','ab2ca7b1d2532b1a17a8033193587b36dc4bb28a8504c564ac38e44698d17ad1','9cbaef26f6439f99965d77c28b124652774bfa303b25331d2f7503744abebc1a');
INSERT INTO "audit" VALUES(0,10,1798165998000000,'quality-lead','campaign','114193526a38ad4c214bb9984bedde27 listed/VIB','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','e713ed6b83d1eed6fcb5e43fd8cf1a4b105a46befe8ffe7191c89a9b54c7e64c','63e2ee0f2c556e3a0b299f41a0547314702b729ff826445cb0f342152d233a65');
INSERT INTO "audit" VALUES(9,1,1798165998000000,'quality-lead','new','Declared the requirement, with 1 object','objects=1 requirements=1 series=1','7a6db35900eec10b698c2c1bc85b880f0d9c0c87d40ede98d5812499451c5053','809c3678987411d62ba6b9dbb97a23abdbb19bc207c14dcba00ddd900f81dbef','c4c2b989b7e92ba3eb8ba54163e7ad5c5988e14c2246c684f720778a31250339');
INSERT INTO "audit" VALUES(7,1,1798165998000000,'quality-lead','new','Listed 2 requirements','members=2','e76a6b9b2231c6c891ec8c9c122672115ba413a96b4b44fcc2afe1b8ab6cbb13','a7f59f1bbffe25b58bd165873d0d287f2bd742784ffb94d282eb4b61ffba0921','71850b2ea548dd78e41e6609ef943c09d2e399e260a75eb2bd0fb07c247e38dc');
INSERT INTO "audit" VALUES(8,2,1798165998000000,'quality-lead','import','Imported 3 trials from 1 file','imports=1 trials=3','69098d158b6e563ccc1df91b473d56fd2c4abace063684ef09687f17083a0f71','9cbaef26f6439f99965d77c28b124652774bfa303b25331d2f7503744abebc1a','583e1d294b5a439fc09ba25efd85c037bb87175835d7cd15041e5b73aa34b254');
INSERT INTO "audit" VALUES(9,2,1798165998000000,'quality-lead','import','Imported 23 trials from 1 file','imports=1 trials=23','9480da757041a400c1a56347b9b786bcf29b0ef0c7ab307b7e22823676088f89','c4c2b989b7e92ba3eb8ba54163e7ad5c5988e14c2246c684f720778a31250339','7081d04bf74821a7a3d30914888514695a10232b4a643a0dd47a0dd5c1827ad7');
INSERT INTO "audit" VALUES(4,3,1798165998000000,'quality-lead','certify','Issued certificate A25BEAB8-01','certificates=1','8b9bf0b361ba1f9636745a7deb82cd35db62c0e2256dfbb0f8a6fd813f763f80','097660413a16d8db23fa532ad38da2f79076595244daf392619b14b9c0bf5359','07fcc8730cd74129794213816f1d80749d1e180f3ff13e196c8e053a90e0198b');
INSERT INTO "audit" VALUES(5,3,1798165998000000,'quality-lead','certify','Issued certificate 200EA92A-01','certificates=1','f2904ddeba762119f482ed6df8e50f0fc2109aa0f2ae4571946f16404637407b','e2a86f018564fd48895c9bcde14dc87a880bda1707fdac1035fb4afcde4d9850','cbd853f30c50b58dc9cfe0a14c086cc6498399dcdc1d879b8c5f6166acb66d0a');
INSERT INTO "audit" VALUES(6,3,1798165998000000,'quality-lead','certify','Issued certificate 1EFE1FCB-01','certificates=1','ae51af38cc543d5d2999ebbfee70e72ef1ada4a7c4306f88a02f3f660ccb6cb4','2e90a328c910886391e253819fb39cb9601690b4075e72a4ed3a4a9a2e5c1763','c6507ff389529eef52f2c24b30e8ee61e50adcc360797d67e5257a2200bb4a97');
INSERT INTO "audit" VALUES(7,2,1798165999000000,'quality-lead','certify','Issued certificate 09EA3C25-01','certificates=1','cd143d6035845ffa199d629b79927a3d3e6e47f6834c2a81249d42dd22170fde','71850b2ea548dd78e41e6609ef943c09d2e399e260a75eb2bd0fb07c247e38dc','41956aa7ffaaa41444483f7ff3e40d9145846ac93936cf000003eff2bdff8a4f');
INSERT INTO "audit" VALUES(0,11,1798189142000000,'bench-2','letterhead','Changed the letterhead','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','63e2ee0f2c556e3a0b299f41a0547314702b729ff826445cb0f342152d233a65','b06e63b4d37c530a182749df6e81cc4aac94a7cac5f603ab25b664026ec562dc');
INSERT INTO "audit" VALUES(1,14,1798189142000000,'bench-2','certify','Issued certificate TR-0001','certificates=1','7c030b9b1d688df6951d811914a957d00f4eb822cda174b4cdd4ddcb03b416be','efb9fa3559b503ddce0e5f523240fc5d235874ab10f7be0b8a23f09546c55194','2f17556e062369aa6dbc595a1da86bf252e835096be4c84fbe1a7ed9387b8e6d');
INSERT INTO "audit" VALUES(0,12,1798189143000000,'bench-2','campaign','01b7e5052fab137ad3711495c6b71af1 dated','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','b06e63b4d37c530a182749df6e81cc4aac94a7cac5f603ab25b664026ec562dc','afaa2226c70b748e050f6b15514ec5c8a286ef62b597197c9422101c4be81dad');
INSERT INTO "audit" VALUES(10,1,1798189143000000,'bench-2','new','Declared the requirement, with 0 objects','requirements=1','c29338965504159c50b5958bed2280f6867c7187b2263d97c0095e7c66b3689c','06bd481c6e20c29194dbd184df9e910ddd2cc008bcdc488e89b635985446d085','23ac3238bfa7d493710ba6fcdfc6ecdf90ebf48b390af7d543a215844a86a6db');
INSERT INTO "audit" VALUES(10,2,1798189143000000,'bench-2','log','Logged 1 failure of sample','failures=1 objects=1 series=1 trials=1','1314e3308229a87ae3494b0d495b67d448e9fbe9dffb4ae03f79509abe630123','23ac3238bfa7d493710ba6fcdfc6ecdf90ebf48b390af7d543a215844a86a6db','3b0dfc428c185591465d286f02b032cb5bbc1565e03f5d76b4609c106a8a71ed');
INSERT INTO "audit" VALUES(10,3,1798189143000000,'bench-2','log','Logged 1 failure of sample','failures=1 trials=1','83790598b9faf43c3a6d19e89c38cd8a0baec14e5c00c8d6537b4b7b3d105a0f','3b0dfc428c185591465d286f02b032cb5bbc1565e03f5d76b4609c106a8a71ed','93443b6761fdeb5b22048f71d7f6c6177455bbb8e7c6c39ce17268a9e82cf64a');
INSERT INTO "audit" VALUES(10,4,1798189143000000,'bench-2','void','Undid trial 2','corrections=1','8411dbf083b559f083fd1d9e45498b5f194b5cbb4e858946a513d0aa6f2a804a','93443b6761fdeb5b22048f71d7f6c6177455bbb8e7c6c39ce17268a9e82cf64a','7d870a28fa2d220e8b2fed3efe88b27829abd2bfc1f72e0e8656680200c35d0b');
INSERT INTO "audit" VALUES(10,5,1798189143000000,'bench-2','describe','Described the failure of trial 1','observations=1','91e5b264164196cb1f5abc604158a19efe16ba2a1489bb0930d93894bb903b85','7d870a28fa2d220e8b2fed3efe88b27829abd2bfc1f72e0e8656680200c35d0b','b7f560844da76e67b9d8902bd1f967a5e612b1e76e1679986533145fe169b397');
INSERT INTO "audit" VALUES(10,6,1798189143000000,'bench-2','assign','Set the owner and the due date','assignments=1','40a34998e8f46432ded7a7d3743271315b8f9d6863b4fdb9408767b95f345ef3','b7f560844da76e67b9d8902bd1f967a5e612b1e76e1679986533145fe169b397','b201d272bd6727c013b3c0bbd6fe1a5e26553efdae7cc1d4f9b479cd68257a77');
INSERT INTO "audit" VALUES(0,13,1798189144000000,'bench-2','access','Added the account design-lead as engineer 05a201f2f17ecd032526c898b0e0991ba5a29a2a66003c6b3f1bb2f2f326403b','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','afaa2226c70b748e050f6b15514ec5c8a286ef62b597197c9422101c4be81dad','bdd5d3d1b33ec1380f860784ceae39457749f05f5274745a383adf7b175f3049');
INSERT INTO "audit" VALUES(10,7,1798189144000000,'bench-2','fix','Opened series 2 of sample','failed_series=1 series=1','f30ef30027903d0d278e68fd62e49095e613257230832ef9e0f64fc155069acc','b201d272bd6727c013b3c0bbd6fe1a5e26553efdae7cc1d4f9b479cd68257a77','366c5764a20d299738e4784aa69683c4d56a3cfb10bc3a4eacd55e524940dd9a');
INSERT INTO "audit" VALUES(10,8,1798189144000000,'bench-2','log','Logged 3 passes of sample','trials=1','4d4ec6a06ad4041d43f156147d7d7684b6eb7f9d8303c74eba56cdfb04012a49','366c5764a20d299738e4784aa69683c4d56a3cfb10bc3a4eacd55e524940dd9a','b3db46e080b5a299978e240b00c91038f36f04b6b6ced362d3560a2219bccab1');
INSERT INTO "audit" VALUES(10,9,1798189144000000,'bench-2','certify','Issued certificate TR-0002','certificates=1','4025cb12c0eafb74aa0868a5bbe580c5507af64b831f661cd147170b992c2ecd','b3db46e080b5a299978e240b00c91038f36f04b6b6ced362d3560a2219bccab1','f73b42f40f8a446d2e5e4a93e09087334070a2c1fbc40662d149387286d50dec');
INSERT INTO "audit" VALUES(1,15,1798213640000000,'bench-2','certify','Issued certificate TR-0003','certificates=1','39821e5caaa3b2f2e01b36ca4ce066ff0b7137d9beecebac4ffdee3df99bfe42','2f17556e062369aa6dbc595a1da86bf252e835096be4c84fbe1a7ed9387b8e6d','72f558b967eaa3d49ea9c81f0690e2b976e4bfdf576c20a61e8edcfe0dee0700');
INSERT INTO "audit" VALUES(0,14,1798213641000000,'bench-2','campaign','94415de22063ba2cf8a8e8158bbc7736 packed','','4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945','bdd5d3d1b33ec1380f860784ceae39457749f05f5274745a383adf7b175f3049','ec5504890b9f4a13a2fc5bb3736ae593149b4e0ef22d9ff6050c01416c0d4d0c');
INSERT INTO "audit" VALUES(11,1,1798213641000000,'bench-2','new','Declared the requirement, with 1 object','objects=1 requirements=1 series=1','29a346ebd522b07274351ee77fea2d0131b292a5a973b15ab6b8625931e7940f','430c56075bc526c626203baa36f0ede2266378534342d4c835b46450249ee807','659f3e540e0c0785fd79a62a227a514afd99093ec050f3684588824cd68afbb5');
INSERT INTO "audit" VALUES(11,2,1798213641000000,'bench-2','approve','Approved the test plan','approvals=1','94b12643f349d074bdb052f87ebe4f7a0131ad9084e72979825ef04208de9591','659f3e540e0c0785fd79a62a227a514afd99093ec050f3684588824cd68afbb5','d66cfb31ebd44b2732fa04d26febee32681a004252afefa367ffa47e70322f63');
INSERT INTO "audit" VALUES(11,3,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','af766f0ac7550f69c02866ff3460b931d0b3df9b3b6fcbde2a22bc035b1ce991','d66cfb31ebd44b2732fa04d26febee32681a004252afefa367ffa47e70322f63','7ddf6fd9381d16e910631993adb958682b7c9db480a5cd1972c40b7a3d8a8e6d');
INSERT INTO "audit" VALUES(11,4,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','893533a6672fffbccaa3a02d7082935ecd88b230c940f60a644232efa4afc356','7ddf6fd9381d16e910631993adb958682b7c9db480a5cd1972c40b7a3d8a8e6d','62435b87f852d58474d722feb5fd3522e4b954d5de3b977269a54b602ac8b225');
INSERT INTO "audit" VALUES(11,5,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','51bf7c55ef4665f96e59eafc6bf9ec6bbf6b8bd746578e1a13dbf07ea8805824','62435b87f852d58474d722feb5fd3522e4b954d5de3b977269a54b602ac8b225','773545ead86b56792a3adc95e5ff2c0d4ae4000ab31f73945ac0fdce60a632b9');
INSERT INTO "audit" VALUES(11,6,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','4dc02e1f304dd5e88663a420a9bd22d4b3ea6871df7c64c634cd1b4a59464306','773545ead86b56792a3adc95e5ff2c0d4ae4000ab31f73945ac0fdce60a632b9','8e53ddec967abf30e453c6445a4d634bccad959ddbd540860282c0240c0a4d3d');
INSERT INTO "audit" VALUES(11,7,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','aee516d0edef14549d811d46a12eb5ca4ceb9fbbdce6d11d707ee5cc53ba87cb','8e53ddec967abf30e453c6445a4d634bccad959ddbd540860282c0240c0a4d3d','cce42472d0f03a450dec7484f3769ea778239807fe35a56d6bef7069dc535084');
INSERT INTO "audit" VALUES(11,8,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','aac51b090d7bbe65d1b8e74c649c9c66240c9a0a6e3312a60ad6d338d99069c1','cce42472d0f03a450dec7484f3769ea778239807fe35a56d6bef7069dc535084','398d1029b2a75e13386aefcd312641212be8a0d8181f967aeb695309a46e8edc');
INSERT INTO "audit" VALUES(11,9,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','43961798912eef2dd29d16997ba8e7275fedb8985629360d1f42e9d93f1881f4','398d1029b2a75e13386aefcd312641212be8a0d8181f967aeb695309a46e8edc','ce4c0a1e2bd033155bf303503bd2e69a4758028ce3ca35e299d4f6d4cf76b36a');
INSERT INTO "audit" VALUES(11,10,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','2db7bcb93f9731cb0e3c0b97e77f4fd8dcfc11440ebef4486a4c8dab2cb662ab','ce4c0a1e2bd033155bf303503bd2e69a4758028ce3ca35e299d4f6d4cf76b36a','5656b5ed197988ef4d38d75e74a08930229be8406694b95e1b3c44e020fd0582');
INSERT INTO "audit" VALUES(11,11,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','37620652f307ce64d721541baf00ec856f3fb849691d0bed42d86c51eb26b440','5656b5ed197988ef4d38d75e74a08930229be8406694b95e1b3c44e020fd0582','e2f9b96d8a4c64a743b8af5200621b198a7268364073f89fe884b945f090100e');
INSERT INTO "audit" VALUES(11,12,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','d1bafffbf4ae6f89857d21039fe42dcb2041e2bdd41e96ee6150bac275abdd11','e2f9b96d8a4c64a743b8af5200621b198a7268364073f89fe884b945f090100e','635aa7c3e9613c0567987d9645609161f57d51bb020dc7ea0f49cf68a2a259eb');
INSERT INTO "audit" VALUES(11,13,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','1db7b3daaed261e17ba589053be13cda4eee472b55d70066306389713cc78311','635aa7c3e9613c0567987d9645609161f57d51bb020dc7ea0f49cf68a2a259eb','ab10b8fa76322537019dcec36ba9b90a07ed58884628a0e1e5b03015ece93ee7');
INSERT INTO "audit" VALUES(11,14,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','535c4be6defaa05c8852bc98ad5cc39bc85accb3cfdc02c5a33969c65a75fed1','ab10b8fa76322537019dcec36ba9b90a07ed58884628a0e1e5b03015ece93ee7','46169db70f5f0191b6ea72270bf0d318aad56c6e84e7407183d672957d7c4a0e');
INSERT INTO "audit" VALUES(11,15,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','360cf57d1e2d23fd711fb2aa9532dc46e0945a5e89728bda615f02e7092910aa','46169db70f5f0191b6ea72270bf0d318aad56c6e84e7407183d672957d7c4a0e','e7faa077671c90da26c6278f4466dd50026574efc83b608bbad776ae79022488');
INSERT INTO "audit" VALUES(11,16,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','a92557b8256b76c81414a7787d6937adb48b7b479e7b2ad98929e9dda015c732','e7faa077671c90da26c6278f4466dd50026574efc83b608bbad776ae79022488','c230def83715f4bd01590de3b615399f5b1a19bf4552486c0e5be9942c992d93');
INSERT INTO "audit" VALUES(11,17,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','683d580e84e19edce9dd1ab8d2f79a6abe009c00b07f2392c3aa25333cf1285c','c230def83715f4bd01590de3b615399f5b1a19bf4552486c0e5be9942c992d93','0278295111f6879649aa8e9998790e7c9db3d372e703bddc180b8d41d97074b2');
INSERT INTO "audit" VALUES(11,18,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','298a028a9dc9412da84290d551d392eea2b0642e7534f44107455b128ee432ce','0278295111f6879649aa8e9998790e7c9db3d372e703bddc180b8d41d97074b2','ca524448d6e34ca4712124ed8e73d05c461543535c2fa215ad14c90297af649f');
INSERT INTO "audit" VALUES(11,19,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','bb8a6c13b93dc925fbf421de20165784b0699c92500d0f5a77210b1cdd70e587','ca524448d6e34ca4712124ed8e73d05c461543535c2fa215ad14c90297af649f','b5d432695a277a34c628b8b741d404381f574943dad292dfe367749a4aaa2b06');
INSERT INTO "audit" VALUES(11,20,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','7b4a36d9e799cbb7e30e9c84d5c8eb3d97ea38bb5db82173aa8a11ea2bf835ed','b5d432695a277a34c628b8b741d404381f574943dad292dfe367749a4aaa2b06','31faf55a1d1a64baa72964c520e140feceb5881085de1276d9ca0ec5ef654685');
INSERT INTO "audit" VALUES(11,21,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','bb819be7c0b8cf331928d24eb51f512dc659d7860dc6f57833b79cecf74b73e7','31faf55a1d1a64baa72964c520e140feceb5881085de1276d9ca0ec5ef654685','a3501ce105de9dde118e2df1f59d1975c26b63152757d0e77aa36c5cb057641a');
INSERT INTO "audit" VALUES(11,22,1798213641000000,'bench-2','log','Logged 1 pass of hinge','trials=1','f120a3f9bbe502e5978e660c6e6ab70d59e631b7b17164250cb28270f898f986','a3501ce105de9dde118e2df1f59d1975c26b63152757d0e77aa36c5cb057641a','c9d0c3e289b6d7221f043e6d18833e5f2e79dd061fccd9ab459ae39be518c8a7');
INSERT INTO "audit" VALUES(11,23,1798213641000000,'bench-2','certify','Issued certificate TR-0004','certificates=1','83f30dfed0b05b67f43fb4de5629ad67597e02366e7ac146a80b0b3149a32055','c9d0c3e289b6d7221f043e6d18833e5f2e79dd061fccd9ab459ae39be518c8a7','8662e83566fa910125b4b8d8bd61035d232477725686a180fa64d02cf368e830');
CREATE TABLE campaigns (
	id INTEGER NOT NULL, 
	uid TEXT NOT NULL, 
	name TEXT NOT NULL, kind TEXT, 
	CONSTRAINT pk_campaigns PRIMARY KEY (id), 
	CONSTRAINT uq_campaigns_name UNIQUE (name), 
	CONSTRAINT uq_campaigns_uid UNIQUE (uid)
);
INSERT INTO "campaigns" VALUES(1,'b22c5ad734832607284b706dd3646376','pumps',NULL);
INSERT INTO "campaigns" VALUES(2,'e21bb2c897ec3a76d78e29c2578ffb08','relays',NULL);
INSERT INTO "campaigns" VALUES(3,'4d7b4301cb071f9a31941412c51bfd5a','fans',NULL);
INSERT INTO "campaigns" VALUES(4,'a25beab8e3a8dddae340bf5406e1b9cf','chip',NULL);
INSERT INTO "campaigns" VALUES(5,'200ea92a83daf9f9accfff4875de3161','lognormal',NULL);
INSERT INTO "campaigns" VALUES(6,'1efe1fcb5bb43dd5e46c3bcada195b96','two-stage',NULL);
INSERT INTO "campaigns" VALUES(7,'09ea3c25eefb7173d0a8d615cddfb515','listed','programme');
INSERT INTO "campaigns" VALUES(8,'b28ffec73bc65b0c192e594e67d14512','listed/HOT',NULL);
INSERT INTO "campaigns" VALUES(9,'114193526a38ad4c214bb9984bedde27','listed/VIB',NULL);
INSERT INTO "campaigns" VALUES(10,'01b7e5052fab137ad3711495c6b71af1','dated',NULL);
INSERT INTO "campaigns" VALUES(11,'94415de22063ba2cf8a8e8158bbc7736','packed',NULL);
CREATE TABLE certificates (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	label TEXT NOT NULL, 
	authorised_by TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	document TEXT NOT NULL, covers TEXT, 
	CONSTRAINT pk_certificates PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_certificates_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "certificates" VALUES(1,1,11,'B22C5AD7-01','Quality lead','3fc1a6d016342b72077f234ec876915a9c62d4db5357126c52fb7ab8fac8163e','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.1.0">
<title>Certificate B22C5AD7-01: pumps</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict { font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif; }
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th { font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted); }
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result { margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint); break-inside: avoid; }
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block { display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top; overflow-wrap: anywhere; break-inside: avoid; }
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead { display: flex; justify-content: space-between; margin-bottom: 1.3em; padding-bottom: .5em; border-bottom: 2px solid var(--blue); }
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.end { margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp { margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700; text-align: center; }

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns { display: block; }
  .columns > * + * { margin-left: 0; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }
@media print {
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
}
@page { @bottom-left { content: "Certificate B22C5AD7-01 (invented data)"; } }
</style>
</head>
<body class="">
<header>
  <div class="masthead">
    <b>bench-2</b>
    <span>No. <b>B22C5AD7-01</b> · issued 2026-12-20</span>
  </div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">Pump station</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted</p>
    <p>The tests met the requirement: reliability of at least 0.9 at 10% risk (90% confidence).</p>
    <p class="note">Read this result with the failures and corrections recorded below.</p>
  </section>
<div class="figures">
  <div><span class="label">Required reliability</span><strong>0.9</strong><span class="note">at 10% consumer''s risk</span></div>
  <div><span class="label">Lower bound</span><strong>0.9006</strong><span class="note">one-sided, at 90% confidence</span></div>
  <div><span class="label">Retest risk</span><strong>26.1%</strong><span class="note">worst case, if no fix helped</span></div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
  <table class="facts">
<tr><th scope="row">Campaign</th><td class="text">pumps</td></tr>
<tr><th scope="row">Customer</th><td class="text">Water utility</td></tr>
<tr><th scope="row">Laboratory</th><td class="text">bench-2</td></tr>
<tr><th scope="row">Specification</th><td class="text">Clause 4</td></tr>
<tr><th scope="row">One trial is</th><td class="text">One start</td></tr>
<tr><th scope="row">Test dates</th><td>2026-03-02 to 2026-03-21</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has passed its required trials in a row from the start of its current series, and every later failure has been fixed or waived.</td></tr>    <tr><th scope="row">Authorised by</th><td class="text">Quality lead, 2026-12-20 18:20 UTC</td></tr>
  </table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>56 trials of 4 objects: 54 passes and 2 failures.</li>
      <li>5 series, of which 1 failed.</li>
      <li>1 fix and 1 waiver.</li>
      <li>2 voided trials (0 failures), not counted above.</li>
<li>1 object removed from the system, and not covered by the result.</li>    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
    <p>With 90% confidence, the system&#39;s reliability is at least 0.9006. The weakest object is pump, level with 1 other.</p>
<p>With 90% confidence, the mean time to failure under the declared threats is at least 110.74 steps.</p>    <p>The retest risk is 26.1%. Each retest is another chance to pass by luck: if no fix changed anything, a system below the requirement could get through this often, against the agreed 10%.</p>
  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li><li>A trial tests one copy. The copies of an object are alike and share no cause of failure, and the switch-over to a spare works. The switch is covered only if it is tested as an object of its own.</li><li>No object is in use more often than its stated usage, and an idle object cannot fail the system.</li><li>Threats come one at a time at the stated rates, and each trial of a defence is one such threat.</li></ul>
</section><h2>Failures and fixes</h2>
<table>
<thead><tr><th class="number">Trial</th><th>Date</th><th>Object</th><th>What was seen</th><th>Cause</th><th>Fix</th></tr></thead>
<tbody>
<tr><td class="number">58</td><td class="nowrap">2026-03-21</td><td class="name">pump<br><span class="note nowrap">no. 23 of series 1, late</span></td><td class="text">Stall</td><td class="text">Not stated</td><td class="text">None: waived</td></tr>
<tr><td class="number">12</td><td class="nowrap">2026-03-04</td><td class="name">valve<br><span class="note nowrap">no. 6 of series 1</span></td><td class="text">Leak at the stem
Serial 00706</td><td class="text">Not stated</td><td class="text">New seal material</td></tr>
</tbody>
</table>

<h2>Voids, waivers and removals</h2>
<table>
<thead><tr><th>Date</th><th>Object</th><th>Correction</th><th>Reason</th><th>By</th></tr></thead>
<tbody>
<tr><td class="nowrap">2026-12-20</td><td class="name">valve</td><td>2 passes and 0 failures voided (trials 51 to 52)</td><td class="text">Typed 16 for 14</td><td>bench-2</td></tr>
<tr><td class="nowrap">2026-12-20</td><td class="name">pump</td><td>Late failure waived (trial 58)</td><td class="text">Deliberate overload</td><td>bench-2</td></tr>
<tr><td class="nowrap">2026-12-20</td><td class="name">sensor</td><td>Removed from the system</td><td class="text">Dropped</td><td>bench-2</td></tr>
</tbody>
</table>


<h2>Spares and usage</h2>
<p class="note">The system needs every block, from left to right. Boxes above one another are copies of one object.</p>
<div class="blocks"><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/><rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/></svg><b>pump</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/><rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/></svg><b>valve</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/><rect x="22" y="18" width="76" height="16" fill="#fff" stroke="#55636f"/><rect x="36" y="12" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/><rect x="36" y="28" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/></svg><b>Резерв</b><span class="note">1 of 2 needed, in use 50%</span></div></div>
<p>Spares and usage saved 17 trials, against 22 for each object as a single copy that is always in use. This rests on the assumptions above.</p>
<table>
<thead><tr><th>Object</th><th class="number">Copies</th><th class="number">Needed</th><th class="number">Usage</th><th class="number">Required run</th><th class="number">Trials saved</th></tr></thead>
<tbody>
<tr><td class="name">Резерв</td><td class="number">2</td><td class="number">1</td><td class="number">0.5</td><td class="number">5</td><td class="number">17</td></tr>
</tbody>
</table>
<h2>Threats and their defences</h2>
<table>
<thead><tr><th>Defence</th><th class="number">Threat''s probability in a step</th><th class="number">Run</th></tr></thead>
<tbody>
<tr><td class="name">Резерв</td><td class="number">0.02</td><td class="number">5</td></tr>
</tbody>
</table>

<h2>Series of each object</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series">
<thead><tr><th>Object</th><th class="number">Series</th><th class="picture">Trials in order</th><th class="number">Passes</th><th class="number">Failures</th><th class="number">Required</th><th>State</th></tr></thead>
<tbody>
<tr><td class="name">pump</td><td class="number">1</td><td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.043 1"/><path d="M287.0 0v14" stroke="#1b2733"/><path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/><path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg></td><td class="number">22</td><td class="number">1</td><td class="number">22</td><td class="state passed">passed</td></tr>
<tr class="continued"><td class="name">valve</td><td class="number">1</td><td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H81.8" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/><path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/><path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/><path d="M93.8 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg></td><td class="number">5</td><td class="number">1</td><td class="number">22</td><td class="state failed">failed</td></tr>
<tr><td class="name"></td><td class="number">2</td><td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td><td class="number">22</td><td class="number">0</td><td class="number">22</td><td class="state passed">passed</td></tr>
<tr><td class="name">Резерв</td><td class="number">1</td><td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="59.0 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td><td class="number">5</td><td class="number">0</td><td class="number">5</td><td class="state passed">passed</td></tr>
<tr><td class="name">sensor <i>(removed)</i></td><td class="number">1</td><td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td><td class="number">0</td><td class="number">0</td><td class="number">22</td><td class="state open">open</td></tr>
</tbody>
</table>


<h2>Operating characteristic of the plan</h2>
<figure>
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the system&#39;s true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 125.173017 174.24 
L 125.173017 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9219edaaaa" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9219edaaaa" x="125.173017" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="125.173017" y="187.792246" transform="rotate(-0 125.173017 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 244.728678 174.24 
L 244.728678 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="244.728678" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="244.728678" y="187.792246" transform="rotate(-0 244.728678 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 364.284339 174.24 
L 364.284339 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="364.284339" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="364.284339" y="187.792246" transform="rotate(-0 364.284339 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability of the system (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m122517b740" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 244.728678 174.24 
L 244.728678 8.64 
L 50.4 8.64 
z
" clip-path="url(#pb9192a1d00)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 172.647044 
L 2.214498 172.616471 
L 50.4 171.967059 
L 94.312672 170.992941 
L 125.160608 169.694118 
L 158.379993 167.745882 
L 196.80345 164.498824 
L 224.497999 161.251765 
L 246.230345 158.004706 
L 264.151325 154.757647 
L 279.419598 151.510588 
L 292.732329 148.263529 
L 304.542247 145.016471 
L 315.16029 141.769412 
L 324.809382 138.522353 
L 333.654889 135.275294 
L 341.822919 132.028235 
L 349.411873 128.781176 
L 356.500036 125.534118 
L 363.150722 122.287059 
L 369.415877 119.04 
L 375.338656 115.792941 
L 380.955304 112.545882 
L 386.296563 109.298824 
L 391.388737 106.051765 
L 396.254507 102.804706 
L 400.91357 99.557647 
L 405.383143 96.310588 
L 409.678365 93.063529 
L 413.812617 89.816471 
L 417.797787 86.569412 
L 421.644481 83.322353 
L 425.362209 80.075294 
L 428.959524 76.828235 
L 432.44415 73.581176 
L 435.823086 70.334118 
L 439.102696 67.087059 
L 442.288778 63.84 
L 445.386638 60.592941 
L 448.401135 57.345882 
L 451.336738 54.098824 
L 454.197562 50.851765 
L 456.987407 47.604706 
L 459.709787 44.357647 
L 462.36796 41.110588 
L 464.964952 37.863529 
L 467.50358 34.616471 
L 469.986467 31.369412 
L 472.416062 28.122353 
L 474.794658 24.875294 
L 477.124398 21.628235 
L 479.407295 18.381176 
L 480.755339 16.432941 
L 481.645237 15.134118 
L 482.308122 14.16 
L 482.747909 13.510588 
L 483.186003 12.861176 
L 483.513471 12.374118 
L 483.731261 12.049412 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="m03daf7e554" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#pb9192a1d00)">
     <use xlink:href="#m03daf7e554" x="244.728678" y="158.004706" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#m03daf7e554" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 10% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pb9192a1d00">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>The greatest chance that a system of each true reliability passes the plan with no retest. It follows from the plan alone, not from the results.</figcaption>
</figure>
  <section class="together">
    <h2>Checking this certificate</h2>
    <p>Run <code>campaign verify</code> on the original HTML file. It detects edits and computes the verdict again from the evidence that the file carries. A digest is not a signature: confirm it with the issuer, who can also tell you whether this certificate is still current.</p>
    <table class="facts">
      <tr><th scope="row">SHA-256 digest</th><td><code id="digest">3fc1a6d016342b72077f234ec876915a9c62d4db5357126c52fb7ab8fac8163e</code></td></tr>
      <tr><th scope="row">Audit entry 10</th><td><code>4edc23c297eba0a197e4a51ddf73c9d3b1d15cbad2a61b633aecd7051c0bdec9</code></td></tr>
    </table>
    <p class="note">The results relate only to the objects tested, in the configurations tested. Reproduce this certificate only in full.</p>
    <p class="end label">End of certificate B22C5AD7-01</p>
  </section>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "4edc23c297eba0a197e4a51ddf73c9d3b1d15cbad2a61b633aecd7051c0bdec9", "entry": 10}, "campaign": "pumps", "format": 1, "issued_at": "2026-12-20T18:20:07+00:00", "lower_bound": 0.9006280202112785, "number": "B22C5AD7-01", "objects": [{"copies": 1, "name": "pump", "need": 1, "removed": false, "series": [{"failures": [{"position": 23, "trial": 58, "waived": true}], "trials": 23}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 1, "name": "valve", "need": 1, "removed": false, "series": [{"failures": [{"position": 6, "trial": 12, "waived": false}], "trials": 6}, {"failures": [], "trials": 22}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 2, "name": "\u0420\u0435\u0437\u0435\u0440\u0432", "need": 1, "removed": false, "series": [{"failures": [], "trials": 5}], "threat": "0.02", "usage": "0.5", "withdrawn": false}, {"copies": 1, "name": "sensor", "need": 1, "removed": true, "series": [{"failures": [], "trials": 0}], "threat": null, "usage": "1", "withdrawn": false}], "replaces": null, "requirement": {"failures": 0, "good": null, "life": null, "producer_risk": null, "reliability": "0.9", "retests": null, "risk": "0.1", "shape": null, "test_multiple": null}, "retest_risk": 0.26075233499161665, "uid": "b22c5ad734832607284b706dd3646376", "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(1,2,12,'B22C5AD7-02','Quality lead','83aaa663f0b0f8c286036936f44d171bcd8347662a5c84a0e075d1d58a2d28d0','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.3.0">
<title>Certificate B22C5AD7-02: pumps</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.3em; padding-bottom: .5em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.qualifications h2 { margin: .8em 0 .2em; }
.qualifications ul, .qualifications p { margin: .2em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns { display: block; }
  .columns > * + * { margin-left: 0; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }
@media print {
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
}

.requirement, .appendix { margin-top: 2.5em; break-before: page; }
.requirement > h1, .appendix > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; overflow-wrap: anywhere;
}
.requirement h2 { margin-top: 1em; font-size: 1.1em; }
.requirement .result .verdict { font-size: 1.25em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 27%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .12em .9em .12em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }
.matrix .progress { white-space: normal; }
@page { @bottom-left { content: "Certificate B22C5AD7-02 (invented data)"; } }
</style>
</head>
<body class="">
<header>
  <div class="masthead">
    <b>bench-2</b>
    <span>No. <b>B22C5AD7-02</b> · issued 2026-12-24</span>
  </div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">Pump station</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted after 1 retest</p>
    <p>The plan for a reliability of 0.9 was met, but with every failure counted that level is not shown. The whole record shows at least 0.8370, with 90% confidence.</p>
  </section>
<section class="qualifications">
  <h2>Qualifications</h2>
  <ul>
    <li>1 earlier series of &#39;valve&#39; had 1 failure. <span class="note">See “Failures and fixes”.</span></li>
    <li>1 failure was waived. <span class="note">See “Voids, waivers and removals”.</span></li>
    <li>56 trials are dated before the requirement was declared, on 2026-12-20. <span class="note">See “Conduct of the tests”.</span></li>
  </ul>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.9</strong>
    <span class="note">at 10% agreed risk</span>
  </div>
  <div>
    <span class="label">Overall bound</span>
    <strong>0.8370</strong>
    <span class="note">one-sided, at 90% confidence</span>
  </div>
  <div>
    <span class="label">Trials</span>
    <strong>56</strong>
    <span class="note">with 2 failures</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
<tr><th scope="row">Campaign</th><td class="text">pumps</td></tr>
<tr><th scope="row">Customer</th><td class="text">Water utility</td></tr>
<tr><th scope="row">Laboratory</th><td class="text">bench-2</td></tr>
<tr><th scope="row">Specification</th><td class="text">Clause 4</td></tr>
<tr><th scope="row">One trial is</th><td class="text">One start</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-03-02 to 2026-03-21;
    the requirement was declared on 2026-12-20
  </td>
</tr>
<tr><th scope="row">Units tested</th><td>36 distinct units, by serial; 20 trials had none</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has passed its required trials in a row from the start of its current series, and every later failure has been fixed or waived.</td></tr>
<tr><th scope="row">Method</th><td>Success run (stopped binomial). The lower bound is the least B(β^(1/n))^ρ, for a run n, usage ρ and the chance B that enough copies work; β is the risk. The overall bound caps runs at the plan and allows for the retests. The overall bound is at most the textbook one from the series&#39; totals, with waived failures counted.</td></tr><tr><th scope="row">Authorised by</th><td class="text">Quality lead, 2026-12-24 20:51 UTC</td></tr>
<tr><th scope="row">Replaces</th><td>Certificate B22C5AD7-01</td></tr>
</table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>
        56 trials of 4 objects:
        54 passes and 2 failures.
      </li>
      <li>5 series, of which 1 failed.</li>
      <li>1 fix and 1 waiver.</li>
      <li>
        2 voided trials (0 failures), not counted above.
      </li>
      <li>1 object removed from the system, and not covered by the result.</li>
    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
<p>With 90% confidence, the system&#39;s reliability is at least 0.8370. This overall bound rests on the whole record, and holds even if no fix changed anything. The weakest object is pump.</p><p>With 90% confidence, the mean time to failure under the declared threats is at least 74.692 steps.</p><p>Each retest is another chance to pass by luck. If no fix changed anything, a system below the requirement could get this far 26.1% of the time, against the agreed 10%.</p>  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li><li>A trial tests one copy. The copies of an object are alike and share no cause of failure, and the switch-over to a spare works. The switch is covered only if it is tested as an object of its own.</li><li>No object is in use more often than its stated usage, and an idle object cannot fail the system.</li><li>Threats come one at a time at the stated rates, and each trial of a defence is one such threat.</li></ul>
</section><h2>Failures and fixes</h2>
<table>
<thead><tr>
  <th class="number">Trial</th>
  <th>Date</th>
  <th>Object</th>
  <th>What was seen</th>
  <th>Cause</th>
  <th>Fix</th>
</tr></thead>
<tbody>
<tr>
  <td class="number">58</td>
  <td class="nowrap">2026-03-21</td>
  <td class="name">
    pump<br>
    <span class="note nowrap">no. 23 of series 1, late</span>
  </td>
  <td class="text">Stall</td>
  <td class="text">Not stated</td>
  <td class="text">None: waived</td>
</tr>
<tr>
  <td class="number">12</td>
  <td class="nowrap">2026-03-04</td>
  <td class="name">
    valve<br>
    <span class="note nowrap">no. 6 of series 1</span>
  </td>
  <td class="text">Leak at the stem
Serial 00706</td>
  <td class="text">Not stated</td>
  <td class="text">New seal material</td>
</tr>
</tbody>
</table>

<h2>Voids, waivers and removals</h2>
<table>
<thead><tr><th>Date</th><th>Object</th><th>Correction</th><th>Reason</th><th>By</th></tr></thead>
<tbody>
<tr>
  <td class="nowrap">2026-12-20</td>
  <td class="name">valve</td>
  <td>2 passes voided (trials 51 to 52)</td>
  <td class="text">Typed 16 for 14</td>
  <td>bench-2</td>
</tr>
<tr>
  <td class="nowrap">2026-12-20</td>
  <td class="name">pump</td>
  <td>Failure waived (trial 58)</td>
  <td class="text">Deliberate overload</td>
  <td>bench-2</td>
</tr>
<tr>
  <td class="nowrap">2026-12-20</td>
  <td class="name">sensor</td>
  <td>Removed from the system</td>
  <td class="text">Dropped</td>
  <td>bench-2</td>
</tr>
</tbody>
</table>


<h2>Conduct of the tests</h2>
<p>
  The requirement was declared on 2026-12-20, and the first trial is dated
  2026-03-02. This record cannot show that the plan was fixed before those results were known.
</p>

<h2>Spares and usage</h2>
<p class="note">The system needs every block, from left to right. Boxes above one another are copies of one object.</p>
<div class="blocks"><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>pump</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>valve</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="22" y="18" width="76" height="16" fill="#fff" stroke="#55636f"/>
<rect x="36" y="12" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
<rect x="36" y="28" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>Резерв</b><span class="note">1 of 2 needed, in use 50%</span></div></div>
<p>
  Spares and usage saved 17 trials,
  against 22 for each object as a single copy that is always in use.
  This rests on the assumptions above.
</p>
<table>
<thead><tr>
  <th>Object</th>
  <th class="number">Copies</th>
  <th class="number">Needed</th>
  <th class="number">Usage</th>
  <th class="number">Required run</th>
  <th class="number">Trials saved</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">Резерв</td>
  <td class="number">2</td>
  <td class="number">1</td>
  <td class="number">0.5</td>
  <td class="number">5</td>
  <td class="number">17</td>
</tr>
</tbody>
</table>
<h2>Threats and their defences</h2>
<table>
<thead><tr>
  <th>Defence</th>
  <th class="number">Threat''s probability in a step</th>
  <th class="number">Run</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">Резерв</td>
  <td class="number">0.02</td>
  <td class="number">5</td>
</tr>
</tbody>
</table>

<h2>Series of each object</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series">
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">pump</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.043 1"/><path d="M287.0 7H300.0" stroke="#e9b3af" stroke-width="9"/><path d="M287.0 0v14" stroke="#1b2733"/><path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg></td>
  <td class="number">
    22
  </td>
  <td class="number">1</td>
  <td class="number">22</td>
  <td class="state passed">passed</td>
</tr>
<tr class="continued">
  <td class="name">valve</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H81.8" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M68.2 7H81.8" stroke="#e9b3af" stroke-width="9"/><path d="M300.0 0v14" stroke="#1b2733"/><path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/><path d="M93.8 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg></td>
  <td class="number">
    5
  </td>
  <td class="number">1</td>
  <td class="number">22</td>
  <td class="state failed">failed</td>
</tr>
<tr>
  <td class="name"></td>
  <td class="number">2</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    22
  </td>
  <td class="number">0</td>
  <td class="number">22</td>
  <td class="state passed">passed</td>
</tr>
<tr>
  <td class="name">Резерв</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="59.0 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    5
  </td>
  <td class="number">0</td>
  <td class="number">5</td>
  <td class="state passed">passed</td>
</tr>
<tr>
  <td class="name">sensor <i>(removed)</i></td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    0
  </td>
  <td class="number">0</td>
  <td class="number">22</td>
  <td class="state open">open</td>
</tr>
</tbody>
</table>


<h2>Operating characteristic of the plan</h2>
<figure>
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the system&#39;s true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 125.173017 174.24 
L 125.173017 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9219edaaaa" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9219edaaaa" x="125.173017" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="125.173017" y="187.792246" transform="rotate(-0 125.173017 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 244.728678 174.24 
L 244.728678 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="244.728678" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="244.728678" y="187.792246" transform="rotate(-0 244.728678 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 364.284339 174.24 
L 364.284339 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="364.284339" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="364.284339" y="187.792246" transform="rotate(-0 364.284339 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability of the system (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m122517b740" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 244.728678 174.24 
L 244.728678 8.64 
L 50.4 8.64 
z
" clip-path="url(#pb9192a1d00)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 172.647044 
L 2.214498 172.616471 
L 50.4 171.967059 
L 94.312672 170.992941 
L 125.160608 169.694118 
L 158.379993 167.745882 
L 196.80345 164.498824 
L 224.497999 161.251765 
L 246.230345 158.004706 
L 264.151325 154.757647 
L 279.419598 151.510588 
L 292.732329 148.263529 
L 304.542247 145.016471 
L 315.16029 141.769412 
L 324.809382 138.522353 
L 333.654889 135.275294 
L 341.822919 132.028235 
L 349.411873 128.781176 
L 356.500036 125.534118 
L 363.150722 122.287059 
L 369.415877 119.04 
L 375.338656 115.792941 
L 380.955304 112.545882 
L 386.296563 109.298824 
L 391.388737 106.051765 
L 396.254507 102.804706 
L 400.91357 99.557647 
L 405.383143 96.310588 
L 409.678365 93.063529 
L 413.812617 89.816471 
L 417.797787 86.569412 
L 421.644481 83.322353 
L 425.362209 80.075294 
L 428.959524 76.828235 
L 432.44415 73.581176 
L 435.823086 70.334118 
L 439.102696 67.087059 
L 442.288778 63.84 
L 445.386638 60.592941 
L 448.401135 57.345882 
L 451.336738 54.098824 
L 454.197562 50.851765 
L 456.987407 47.604706 
L 459.709787 44.357647 
L 462.36796 41.110588 
L 464.964952 37.863529 
L 467.50358 34.616471 
L 469.986467 31.369412 
L 472.416062 28.122353 
L 474.794658 24.875294 
L 477.124398 21.628235 
L 479.407295 18.381176 
L 480.755339 16.432941 
L 481.645237 15.134118 
L 482.308122 14.16 
L 482.747909 13.510588 
L 483.186003 12.861176 
L 483.513471 12.374118 
L 483.731261 12.049412 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="m03daf7e554" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#pb9192a1d00)">
     <use xlink:href="#m03daf7e554" x="244.728678" y="158.004706" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#m03daf7e554" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 10% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pb9192a1d00">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    The greatest chance that a system of each true reliability passes the plan
    with no retest. It follows from the plan alone, not from the results.
  </figcaption>
</figure>
<section class="together">
  <h2>Checking this certificate</h2>
  <p>
    Run <code>campaign verify</code> on the original HTML or PDF file.
    It detects edits, computes the verdict again from the evidence that the file carries, and checks a signature
    if there is one. A digest is not a signature: confirm it, or the signer’s key, with the issuer,
    who can also tell you whether this certificate is still current.
  </p>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">83aaa663f0b0f8c286036936f44d171bcd8347662a5c84a0e075d1d58a2d28d0</code></td></tr>
    <tr><th scope="row">Audit entry 11</th><td><code>162f46ce9d54820d8542f967c27cd52fbaa92b514e1cd9de69d04a43f9f9f3e6</code></td></tr>
  </table>
  <p class="note">
    The results relate only to the objects tested, in the configurations tested.
    Reproduce this certificate only in full.
  </p>
</section><section class="appendix">
  <h2>Appendix: the full record</h2>
<h3>Every trial</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Serial</th>
  <th class="number">Duration</th>
  <th>Note</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00601</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00701</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00602</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">4</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00702</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">5</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00603</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">6</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00703</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">7</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00604</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">8</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00704</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">9</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00605</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">10</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00705</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">11</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00606</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">12</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text">00706</td>
<td class="number"></td>
<td class="text">Leak at the stem</td>
</tr>
<tr>
<td class="number">13</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00607</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">14</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00707</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">15</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00608</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">16</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00708</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">17</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00609</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">18</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00709</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">19</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00610</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">20</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00710</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">21</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00611</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">22</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00711</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">23</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00612</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">24</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00712</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">25</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00613</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">26</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00713</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">27</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00614</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">28</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00714</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">29</td>
<td class="text short">2026-03-11 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00615</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">30</td>
<td class="text short">2026-03-11 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00616</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">31</td>
<td class="text short">2026-03-12 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00617</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">32</td>
<td class="text short">2026-03-12 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00618</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">33</td>
<td class="text short">2026-03-13 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00619</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">34</td>
<td class="text short">2026-03-13 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00620</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">35</td>
<td class="text short">2026-03-16 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00621</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">36</td>
<td class="text short">2026-03-16 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00622</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">37–52</td>
<td class="text short">2026-03-20 10:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">16 passes, 2 voided</td>
<td class="text"></td>
<td class="number">1.5</td>
<td class="text"></td>
</tr>
<tr>
<td class="number">53–57</td>
<td class="text short">2026-03-20 11:00 UTC</td>
<td class="text">Резерв</td>
<td class="number">1</td>
<td class="text short">5 passes</td>
<td class="text"></td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">58</td>
<td class="text short">2026-03-21 09:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text"></td>
<td class="number"></td>
<td class="text"></td>
</tr>
</tbody>
</table>
<h3>Source files</h3>
<table class="grid">
<thead><tr>
  <th class="number">Import</th>
  <th>File, and its SHA-256</th>
  <th>How it was read</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text">bench-log.csv
Its digest was not kept.</td>
<td class="text">36 trials stored.
Imported by bench-2, 2026-12-20 18:20 UTC.</td>
</tr>
</tbody>
</table>
<p class="note">
  Digest of the full record, and of its export, up to audit entry 11:
  <code>162f46ce9d54820d8542f967c27cd52fbaa92b514e1cd9de69d04a43f9f9f3e6</code>
</p></section>  <p class="end label">End of certificate B22C5AD7-02</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "162f46ce9d54820d8542f967c27cd52fbaa92b514e1cd9de69d04a43f9f9f3e6", "entry": 11}, "campaign": "pumps", "declared_at": "2026-12-20T18:20:07+00:00", "format": 3, "issued_at": "2026-12-24T20:51:31+00:00", "lower_bound": 0.9006280202112785, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": 110.74509288532921, "mttf_overall_bound": 74.69270582342796, "number": "B22C5AD7-02", "objects": [{"copies": 1, "failed_when_closed": [], "name": "pump", "need": 1, "removed": false, "series": [{"failures": [{"first_release": true, "position": 23, "trial": 58, "waived": true}], "trials": 23}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 1, "failed_when_closed": [], "name": "valve", "need": 1, "removed": false, "series": [{"failures": [{"first_release": true, "position": 6, "trial": 12, "waived": false}], "trials": 6}, {"failures": [], "trials": 22}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 2, "failed_when_closed": [], "name": "\u0420\u0435\u0437\u0435\u0440\u0432", "need": 1, "removed": false, "series": [{"failures": [], "trials": 5}], "threat": "0.02", "usage": "0.5", "withdrawn": false}, {"copies": 1, "failed_when_closed": [], "name": "sensor", "need": 1, "removed": true, "series": [{"failures": [], "trials": 0}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.837087179242715, "qualifications": [{"kind": "retest", "text": "1 earlier series of \u0027valve\u0027 had 1 failure."}, {"kind": "waiver", "text": "1 failure was waived."}, {"kind": "trials-before-plan", "text": "56 trials are dated before the requirement was declared, on 2026-12-20."}], "replaces": "B22C5AD7-01", "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "zero-failures", "life": null, "lower": null, "measured_in": null, "mission": null, "mtbf": null, "producer_risk": null, "reliability": "0.9", "retests": null, "risk": "0.1", "samples": null, "shape": null, "test_multiple": null, "upper": null}, "retest_risk": 0.26075233499161665, "uid": "b22c5ad734832607284b706dd3646376", "units": 36, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(3,1,13,'4D7B4301-01','Quality lead','62e3012c5a92c7af0b031c02961d17c1c37ba711a570932824e2168de8d86b67','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.3.0">
<title>Certificate 4D7B4301-01: fans</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.3em; padding-bottom: .5em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.qualifications h2 { margin: .8em 0 .2em; }
.qualifications ul, .qualifications p { margin: .2em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns { display: block; }
  .columns > * + * { margin-left: 0; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }
@media print {
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
}

.requirement, .appendix { margin-top: 2.5em; break-before: page; }
.requirement > h1, .appendix > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; overflow-wrap: anywhere;
}
.requirement h2 { margin-top: 1em; font-size: 1.1em; }
.requirement .result .verdict { font-size: 1.25em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 27%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .12em .9em .12em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }
.matrix .progress { white-space: normal; }
@page { @bottom-left { content: "Certificate 4D7B4301-01 (invented data)"; } }
</style>
</head>
<body class="">
<header>
  <div class="masthead">
    <b></b>
    <span>No. <b>4D7B4301-01</b> · issued 2026-12-24</span>
  </div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">fans</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted</p>
    <p>The tests met the requirement: reliability of at least 0.9 over 1,000 h at 10% risk (90% confidence).</p>
  </section>
<section class="qualifications">
  <h2>Qualifications</h2>
  <ul>
    <li>1 failure was waived. <span class="note">See “Voids, waivers and removals”.</span></li>
    <li>The result leaves out 1 failure of &#39;fan&#39;, voided as invalid. The running time still counts. <span class="note">See “Voids, waivers and removals”.</span></li>
    <li>The bounds leave out 1 failure that came after the planned length of the test. <span class="note">See “Failures and fixes”.</span></li>
  </ul>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.9</strong>
    <span class="note">at 10% agreed risk</span>
  </div>
  <div>
    <span class="label">Lower bound</span>
    <strong>0.9166</strong>
    <span class="note">one-sided, at 90% confidence</span>
  </div>
  <div>
    <span class="label">Units</span>
    <strong>5</strong>
    <span class="note">10,100 h in all, the longest 3,200 h, with 1 failure</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
<tr><th scope="row">Campaign</th><td class="text">fans</td></tr>
<tr><th scope="row">Customer</th><td class="text">Not stated</td></tr>
<tr><th scope="row">Laboratory</th><td class="text">Not stated</td></tr>
<tr><th scope="row">Specification</th><td class="text">Not stated</td></tr>
<tr><th scope="row">One trial is</th><td class="text">Not stated</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-12-24;
    the requirement was declared on 2026-12-24
  </td>
</tr>
<tr><th scope="row">Units tested</th><td>5 distinct units, by serial</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has run 3 units for 3,000 h each, or other units that earn as much credit, in its current series before any failure, and every later failure has been fixed or waived. Each trial lasts 3,000 h (3 missions), assuming a Weibull law of shape 2.</td></tr>
<tr><th scope="row">Method</th><td>Zero-failure life test under a Weibull law of known shape. A unit that runs for a time t earns a credit of (t / 1,000 h)^2. The lower bound is β^(1/W), with W the least credit before a failure, by the order of the record or by age; β is the risk.</td></tr><tr><th scope="row">Authorised by</th><td class="text">Quality lead, 2026-12-24 20:51 UTC</td></tr>
</table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>
        10,100 h on test in all, with 1 failure.
      </li>
      <li>1 series, of which 0 failed.</li>
      <li>0 fixes and 1 waiver.</li>
      <li>
        1 voided trial (1 failure), not counted above.
      </li>
    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
<p>With 90% confidence, the system&#39;s reliability is at least 0.9166.</p>  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li><li>Each trial lasts 3,000 h (3 missions), assuming a Weibull law of shape 2. The law is declared, not tested.</li></ul>
</section><h2>Time on test</h2>
<figure><svg class="chart" role="img" aria-label="Each unit&#39;s time in the current series" viewBox="0 0 504 151.2" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 151.2 
L 504 151.2 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 120.96 116.64 
L 483.84 116.64 
L 483.84 8.64 
L 120.96 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 120.96 116.64 
L 120.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9941dcc0ef" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9941dcc0ef" x="120.96" y="116.64" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="120.96" y="130.192246" transform="rotate(-0 120.96 130.192246)">0</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 174.96 116.64 
L 174.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="174.96" y="116.64" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="174.96" y="130.192246" transform="rotate(-0 174.96 130.192246)">500</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 228.96 116.64 
L 228.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="228.96" y="116.64" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="228.96" y="130.192246" transform="rotate(-0 228.96 130.192246)">1000</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 282.96 116.64 
L 282.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="282.96" y="116.64" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="282.96" y="130.192246" transform="rotate(-0 282.96 130.192246)">1500</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 336.96 116.64 
L 336.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="336.96" y="116.64" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="336.96" y="130.192246" transform="rotate(-0 336.96 130.192246)">2000</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 390.96 116.64 
L 390.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="390.96" y="116.64" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="390.96" y="130.192246" transform="rotate(-0 390.96 130.192246)">2500</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 444.96 116.64 
L 444.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="444.96" y="116.64" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="444.96" y="130.192246" transform="rotate(-0 444.96 130.192246)">3000</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="302.4" y="142.638535" transform="rotate(-0 302.4 142.638535)">Time on test (h)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <defs>
       <path id="mebe669a671" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="40.792672" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="44.068795" transform="rotate(-0 113.96 44.068795)">F-1</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="57.281221" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="60.557344" transform="rotate(-0 113.96 60.557344)">F-2</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="73.769771" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="77.045894" transform="rotate(-0 113.96 77.045894)">F-3</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="90.258321" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="93.534444" transform="rotate(-0 113.96 93.534444)">F-4</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="106.74687" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="110.022993" transform="rotate(-0 113.96 110.022993)">F-5</text>
     </g>
    </g>
   </g>
   <g>
    <path d="M 120.96 36.258321 
L 434.16 36.258321 
L 434.16 45.327023 
L 120.96 45.327023 
z
" clip-path="url(#pf176ab46f6)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 52.74687 
L 434.16 52.74687 
L 434.16 61.815573 
L 120.96 61.815573 
z
" clip-path="url(#pf176ab46f6)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 69.23542 
L 466.56 69.23542 
L 466.56 78.304122 
L 120.96 78.304122 
z
" clip-path="url(#pf176ab46f6)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 85.723969 
L 196.56 85.723969 
L 196.56 94.792672 
L 120.96 94.792672 
z
" clip-path="url(#pf176ab46f6)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 102.212519 
L 164.16 102.212519 
L 164.16 111.281221 
L 120.96 111.281221 
z
" clip-path="url(#pf176ab46f6)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <defs>
     <path id="m75e88b6c9a" d="M -2 4 
L 0 2 
L 2 4 
L 4 2 
L 2 0 
L 4 -2 
L 2 -4 
L 0 -2 
L -2 -4 
L -4 -2 
L -2 0 
L -4 2 
z
" style="stroke: #b3261e; stroke-linejoin: miter"/>
    </defs>
    <g>
     <use xlink:href="#m75e88b6c9a" x="466.56" y="73.769771" style="fill: #b3261e; stroke: #b3261e; stroke-linejoin: miter"/>
    </g>
   </g>
   <g>
    <path d="M 228.96 116.64 
L 228.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke-dasharray: 1.5,2.475; stroke-dashoffset: 0; stroke: #55636f; stroke-width: 1.5"/>
   </g>
   <g>
    <path d="M 444.96 116.64 
L 444.96 8.64 
" clip-path="url(#pf176ab46f6)" style="fill: none; stroke-dasharray: 5.55,2.4; stroke-dashoffset: 0; stroke: #1b2733; stroke-width: 1.5"/>
   </g>
   <g>
    <path d="M 120.96 116.64 
L 120.96 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 120.96 116.64 
L 483.84 116.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 127.26 23.386289 
L 371.633906 23.386289 
Q 373.433906 23.386289 373.433906 21.586289 
L 373.433906 14.94 
Q 373.433906 13.14 371.633906 13.14 
L 127.26 13.14 
Q 125.46 13.14 125.46 14.94 
L 125.46 21.586289 
Q 125.46 23.386289 127.26 23.386289 
z
" style="fill: #ffffff; opacity: 0.8; stroke: #ffffff; stroke-linejoin: miter"/>
    </g>
    <g>
     <g>
      <use xlink:href="#m75e88b6c9a" x="135.36" y="17.442246" style="fill: #b3261e; stroke: #b3261e; stroke-linejoin: miter"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="151.56" y="20.592246" transform="rotate(-0 151.56 20.592246)">Failed</text>
    </g>
    <g>
     <path d="M 194.070938 17.442246 
L 203.070938 17.442246 
L 212.070938 17.442246 
" style="fill: none; stroke-dasharray: 1.5,2.475; stroke-dashoffset: 0; stroke: #55636f; stroke-width: 1.5"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="219.270938" y="20.592246" transform="rotate(-0 219.270938 20.592246)">One mission</text>
    </g>
    <g>
     <path d="M 287.287031 17.442246 
L 296.287031 17.442246 
L 305.287031 17.442246 
" style="fill: none; stroke-dasharray: 5.55,2.4; stroke-dashoffset: 0; stroke: #1b2733; stroke-width: 1.5"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="312.487031" y="20.592246" transform="rotate(-0 312.487031 20.592246)">Planned length</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pf176ab46f6">
   <rect x="120.96" y="8.64" width="362.88" height="108"/>
  </clipPath>
 </defs>
</svg>
<figcaption>Each unit&#39;s time in the current series.</figcaption></figure>
<h3>Units of the current series</h3>
<table class="grid">
<thead><tr>
  <th>Object</th>
  <th>Unit</th>
  <th class="number">Time (h)</th>
  <th class="number">Entries</th>
  <th>Outcome</th>
</tr></thead>
<tbody>
<tr>
<td class="text">fan</td>
<td class="text">F-1</td>
<td class="number">2,900</td>
<td class="number">2</td>
<td class="text short">no failure</td>
</tr>
<tr>
<td class="text">fan</td>
<td class="text">F-2</td>
<td class="number">2,900</td>
<td class="number">2</td>
<td class="text short">no failure</td>
</tr>
<tr>
<td class="text">fan</td>
<td class="text">F-3</td>
<td class="number">3,200</td>
<td class="number">3</td>
<td class="text short">1 failure</td>
</tr>
<tr>
<td class="text">fan</td>
<td class="text">F-4</td>
<td class="number">700</td>
<td class="number">2</td>
<td class="text short">failure voided, time kept</td>
</tr>
<tr>
<td class="text">fan</td>
<td class="text">F-5</td>
<td class="number">400</td>
<td class="number">2</td>
<td class="text short">withdrawn with no failure</td>
</tr>
</tbody>
</table>
<h3>If the shape is not as assumed</h3>
<table class="grid">
<thead><tr>
  <th class="number">Weibull shape</th>
  <th class="number">Overall bound</th>
  <th></th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="number">0.7924</td>
<td class="text short"></td>
</tr>
<tr>
<td class="number">1.5</td>
<td class="number">0.8652</td>
<td class="text short"></td>
</tr>
<tr>
<td class="number">2</td>
<td class="number">0.9166</td>
<td class="text short">as assumed</td>
</tr>
<tr>
<td class="number">2.5</td>
<td class="number">0.9498</td>
<td class="text short"></td>
</tr>
<tr>
<td class="number">3</td>
<td class="number">0.9702</td>
<td class="text short"></td>
</tr>
</tbody>
</table>
<p class="note">The test cannot check the shape, so the result stands or falls with it.</p><h2>Failures and fixes</h2>
<table>
<thead><tr>
  <th class="number">Trial</th>
  <th>Date</th>
  <th>Object</th>
  <th>What was seen</th>
  <th>Cause</th>
  <th>Fix</th>
</tr></thead>
<tbody>
<tr>
  <td class="number">11</td>
  <td class="nowrap">2026-12-24</td>
  <td class="name">
    fan<br>
    <span class="note nowrap">series 1</span>
<br><span class="note">after its trial’s length: a pass</span>  </td>
  <td class="text">Meter reading 3,700
Serial F-3</td>
  <td class="text">Not stated</td>
  <td class="text">None: waived</td>
</tr>
</tbody>
</table>

<h2>Voids, waivers and removals</h2>
<table>
<thead><tr><th>Date</th><th>Object</th><th>Correction</th><th>Reason</th><th>By</th></tr></thead>
<tbody>
<tr>
  <td class="nowrap">2026-12-24</td>
  <td class="name">fan</td>
  <td>Failure voided, with the running time kept (trial 7)</td>
  <td class="text">A fault of the chamber</td>
  <td>Quality lead</td>
</tr>
<tr>
  <td class="nowrap">2026-12-24</td>
  <td class="name">fan</td>
  <td>Failure waived (trial 11)</td>
  <td class="text">The logger shows it running at the length</td>
  <td>Quality lead</td>
</tr>
</tbody>
</table>




<h2>Series of each object</h2>
<table>
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
<th class="number">Units</th>  <th class="number">Time in all (h)</th>
  <th class="number">Failures</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">fan</td>
  <td class="number">1</td>
<td class="number">5</td>  <td class="number">10,100</td>
  <td class="number">1</td>
  <td class="state passed">passed</td>
</tr>
</tbody>
</table>


<h2>Operating characteristic of the plan</h2>
<figure>
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the system&#39;s true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 117.413625 174.24 
L 117.413625 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9219edaaaa" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9219edaaaa" x="117.413625" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="117.413625" y="187.792246" transform="rotate(-0 117.413625 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 239.55575 174.24 
L 239.55575 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="239.55575" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="239.55575" y="187.792246" transform="rotate(-0 239.55575 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 361.697875 174.24 
L 361.697875 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="361.697875" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="361.697875" y="187.792246" transform="rotate(-0 361.697875 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability of the system (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m122517b740" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 239.55575 174.24 
L 239.55575 8.64 
L 50.4 8.64 
z
" clip-path="url(#pb9192a1d00)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 172.931227 
L 19.699925 172.616471 
L 50.4 171.967059 
L 83.463629 170.992941 
L 115.153014 169.694118 
L 149.282119 167.745882 
L 188.76237 164.498824 
L 217.221611 161.251765 
L 239.55575 158.004706 
L 257.974113 154.757647 
L 273.666944 151.510588 
L 287.350453 148.263529 
L 299.489756 145.016471 
L 310.40431 141.769412 
L 320.323157 138.522353 
L 329.416205 135.275294 
L 337.813028 132.028235 
L 345.614738 128.781176 
L 352.901774 125.534118 
L 359.739198 122.287059 
L 366.180388 119.04 
L 372.26969 115.792941 
L 378.044352 112.545882 
L 383.535966 109.298824 
L 388.771561 106.051765 
L 393.774448 102.804706 
L 398.564869 99.557647 
L 403.160519 96.310588 
L 407.576955 93.063529 
L 411.82793 89.816471 
L 415.925661 86.569412 
L 419.88105 83.322353 
L 423.70387 80.075294 
L 427.402911 76.828235 
L 430.986113 73.581176 
L 434.46067 70.334118 
L 437.833121 67.087059 
L 441.109428 63.84 
L 444.295041 60.592941 
L 447.394958 57.345882 
L 450.413771 54.098824 
L 453.355709 50.851765 
L 456.224677 47.604706 
L 459.02429 44.357647 
L 461.757894 41.110588 
L 464.428602 37.863529 
L 467.039307 34.616471 
L 469.592707 31.369412 
L 472.091319 28.122353 
L 474.537499 24.875294 
L 476.933452 21.628235 
L 479.281244 18.381176 
L 480.667615 16.432941 
L 481.582818 15.134118 
L 482.264554 14.16 
L 482.716848 13.510588 
L 483.167402 12.861176 
L 483.504184 12.374118 
L 483.728168 12.049412 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="m03daf7e554" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#pb9192a1d00)">
     <use xlink:href="#m03daf7e554" x="239.55575" y="158.004706" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#m03daf7e554" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 10% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pb9192a1d00">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    The greatest chance that a system of each true reliability passes the plan
    with no retest. It follows from the plan alone, not from the results.
  </figcaption>
</figure>
<section class="together">
  <h2>Checking this certificate</h2>
  <p>
    Run <code>campaign verify</code> on the original HTML or PDF file.
    It detects edits, computes the verdict again from the evidence that the file carries, and checks a signature
    if there is one. A digest is not a signature: confirm it, or the signer’s key, with the issuer,
    who can also tell you whether this certificate is still current.
  </p>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">62e3012c5a92c7af0b031c02961d17c1c37ba711a570932824e2168de8d86b67</code></td></tr>
    <tr><th scope="row">Audit entry 12</th><td><code>ba0419f92ec4923e99f4677181ca0f6adda03883bc20c8e729f5516c23e5b800</code></td></tr>
  </table>
  <p class="note">
    The results relate only to the objects tested, in the configurations tested.
    Reproduce this certificate only in full.
  </p>
</section><section class="appendix">
  <h2>Appendix: the full record</h2>
<h3>Every entry</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Serial</th>
  <th class="number">Meter (h)</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">F-1</td>
<td class="number">500</td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">F-2</td>
<td class="number">500</td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">F-3</td>
<td class="number">500</td>
</tr>
<tr>
<td class="number">4</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">F-4</td>
<td class="number">500</td>
</tr>
<tr>
<td class="number">5</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">F-5</td>
<td class="number">500</td>
</tr>
<tr>
<td class="number">6</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass, withdrawn</td>
<td class="text">F-5</td>
<td class="number">900</td>
</tr>
<tr>
<td class="number">7</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">FAIL, voided</td>
<td class="text">F-4</td>
<td class="number">1,200</td>
</tr>
<tr>
<td class="number">8</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">F-1</td>
<td class="number">3,400</td>
</tr>
<tr>
<td class="number">9</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">F-2</td>
<td class="number">3,400</td>
</tr>
<tr>
<td class="number">10</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">F-3</td>
<td class="number">3,400</td>
</tr>
<tr>
<td class="number">11</td>
<td class="text short">2026-12-24 20:51 UTC</td>
<td class="text">fan</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text">F-3</td>
<td class="number">3,700</td>
</tr>
</tbody>
</table>
<p class="note">
  Digest of the full record, and of its export, up to audit entry 12:
  <code>ba0419f92ec4923e99f4677181ca0f6adda03883bc20c8e729f5516c23e5b800</code>
</p></section>  <p class="end label">End of certificate 4D7B4301-01</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "ba0419f92ec4923e99f4677181ca0f6adda03883bc20c8e729f5516c23e5b800", "entry": 12}, "campaign": "fans", "declared_at": "2026-12-24T20:51:32+00:00", "format": 3, "issued_at": "2026-12-24T20:51:32+00:00", "lower_bound": 0.916687654865432, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": null, "mttf_overall_bound": null, "number": "4D7B4301-01", "objects": [{"copies": 1, "failed_when_closed": [], "name": "fan", "need": 1, "removed": false, "series": [{"rows": [{"at": 1798145492000000, "entry": 2, "first": 1, "reading": "500.0", "size": 1, "unit": "F-1"}, {"at": 1798145492000000, "entry": 3, "first": 2, "reading": "500.0", "size": 1, "unit": "F-2"}, {"at": 1798145492000000, "entry": 4, "first": 3, "reading": "500.0", "size": 1, "unit": "F-3"}, {"at": 1798145492000000, "entry": 5, "first": 4, "reading": "500.0", "size": 1, "unit": "F-4"}, {"at": 1798145492000000, "entry": 6, "first": 5, "reading": "500.0", "size": 1, "unit": "F-5"}, {"at": 1798145492000000, "entry": 7, "first": 6, "reading": "900.0", "size": 1, "unit": "F-5", "withdrawn": true}, {"at": 1798145492000000, "entry": 8, "first": 7, "reading": "1200.0", "size": 1, "time_kept": true, "unit": "F-4"}, {"at": 1798145492000000, "entry": 10, "first": 8, "reading": "3400.0", "size": 1, "unit": "F-1"}, {"at": 1798145492000000, "entry": 10, "first": 9, "reading": "3400.0", "size": 1, "unit": "F-2"}, {"at": 1798145492000000, "entry": 10, "first": 10, "reading": "3400.0", "size": 1, "unit": "F-3"}, {"at": 1798145492000000, "entry": 11, "failed": true, "first": 11, "reading": "3700.0", "size": 1, "unit": "F-3", "waived": true}]}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.916687654865432, "qualifications": [{"kind": "waiver", "text": "1 failure was waived."}, {"kind": "voided-failure", "text": "The result leaves out 1 failure of \u0027fan\u0027, voided as invalid. The running time still counts."}, {"kind": "failed-after-test", "text": "The bounds leave out 1 failure that came after the planned length of the test."}], "replaces": null, "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "life", "life": "weibull", "lower": null, "measured_in": "h", "mission": "1E+3", "mtbf": null, "producer_risk": null, "reliability": "0.9", "retests": null, "risk": "0.1", "samples": null, "shape": "2", "test_multiple": "3", "upper": null}, "retest_risk": 0.1, "uid": "4d7b4301cb071f9a31941412c51bfd5a", "units": 5, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(1,3,13,'B22C5AD7-03','Quality lead','12bbf9e8b87fa5a80f22ed68200ad215a8a7eef279f9ca6d678e47dc5b4ac0cb','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.5.0">
<title>Certificate B22C5AD7-03: pumps</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.3em; padding-bottom: .5em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.qualifications h2 { margin: .8em 0 .2em; }
.qualifications ul, .qualifications p { margin: .2em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns { display: block; }
  .columns > * + * { margin-left: 0; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }
@media print {
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
}

.requirement, .appendix { margin-top: 2.5em; break-before: page; }
.requirement > h1, .appendix > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; overflow-wrap: anywhere;
}
.requirement h2 { margin-top: 1em; font-size: 1.1em; }
.requirement .result .verdict { font-size: 1.25em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 27%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .12em .9em .12em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }
.matrix .progress { white-space: normal; }
@page { @bottom-left { content: "Certificate B22C5AD7-03 (invented data)"; } }
</style>
</head>
<body class="">
<header>
  <div class="masthead">
    <b>bench-2</b>
    <span>No. <b>B22C5AD7-03</b> · issued 2026-12-25</span>
  </div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">Pump station</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted after 1 retest</p>
    <p>The plan for a reliability of 0.9 was met, but with every failure counted that level is not shown. The whole record shows at least 0.8370, with 90% confidence.</p>
  </section>
<section class="qualifications">
  <h2>Qualifications</h2>
  <ul>
    <li>1 earlier series of &#39;valve&#39; had 1 failure. <span class="note">See “Failures and fixes”.</span></li>
    <li>1 failure was waived. <span class="note">See “Voids, waivers and removals”.</span></li>
    <li>56 trials are dated before the requirement was declared, on 2026-12-20. <span class="note">See “Conduct of the tests”.</span></li>
  </ul>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.9</strong>
    <span class="note">at 10% agreed risk</span>
  </div>
  <div>
    <span class="label">Overall bound</span>
    <strong>0.8370</strong>
    <span class="note">one-sided, at 90% confidence</span>
  </div>
  <div>
    <span class="label">Trials</span>
    <strong>56</strong>
    <span class="note">with 2 failures</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
<tr><th scope="row">Campaign</th><td class="text">pumps</td></tr>
<tr><th scope="row">Customer</th><td class="text">Water utility</td></tr>
<tr><th scope="row">Laboratory</th><td class="text">bench-2</td></tr>
<tr><th scope="row">Specification</th><td class="text">Clause 4</td></tr>
<tr><th scope="row">One trial is</th><td class="text">One start</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-03-02 to 2026-03-21;
    the requirement was declared on 2026-12-20
  </td>
</tr>
<tr><th scope="row">Units tested</th><td>36 distinct units, by serial; 20 trials had none</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has passed its required trials in a row from the start of its current series, and every later failure has been fixed or waived.</td></tr>
<tr><th scope="row">Method</th><td>Success run (stopped binomial). The lower bound is the least B(β^(1/n))^ρ, for a run n, usage ρ and the chance B that enough copies work; β is the risk. The overall bound caps runs at the plan and allows for the retests. The overall bound is at most the textbook one from the series&#39; totals, with waived failures counted.</td></tr><tr><th scope="row">Authorised by</th><td class="text">Quality lead, 2026-12-25 02:33 UTC</td></tr>
<tr><th scope="row">Replaces</th><td>Certificate B22C5AD7-02</td></tr>
</table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>
        56 trials of 4 objects:
        54 passes and 2 failures.
      </li>
      <li>5 series, of which 1 failed.</li>
      <li>1 fix and 1 waiver.</li>
      <li>
        2 voided trials (0 failures), not counted above.
      </li>
      <li>1 object removed from the system, and not covered by the result.</li>
    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
<p>With 90% confidence, the system&#39;s reliability is at least 0.8370. This overall bound rests on the whole record, and holds even if no fix changed anything. The weakest object is pump.</p><p>With 90% confidence, the mean time to failure under the declared threats is at least 74.692 steps.</p><p>Each retest is another chance to pass by luck. If no fix changed anything, a system below the requirement could get this far 26.1% of the time, against the agreed 10%.</p>  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li><li>A trial tests one copy. The copies of an object are alike and share no cause of failure, and the switch-over to a spare works. The switch is covered only if it is tested as an object of its own.</li><li>No object is in use more often than its stated usage, and an idle object cannot fail the system.</li><li>Threats come one at a time at the stated rates, and each trial of a defence is one such threat.</li></ul>
</section><h2>Failures and fixes</h2>
<table>
<thead><tr>
  <th class="number">Trial</th>
  <th>Date</th>
  <th>Object</th>
  <th>What was seen</th>
  <th>Cause</th>
  <th>Fix</th>
</tr></thead>
<tbody>
<tr>
  <td class="number">58</td>
  <td class="nowrap">2026-03-21</td>
  <td class="name">
    pump<br>
    <span class="note nowrap">no. 23 of series 1, late</span>
  </td>
  <td class="text">Stall</td>
  <td class="text">Not stated</td>
  <td class="text">None: waived</td>
</tr>
<tr>
  <td class="number">12</td>
  <td class="nowrap">2026-03-04</td>
  <td class="name">
    valve<br>
    <span class="note nowrap">no. 6 of series 1</span>
  </td>
  <td class="text">Leak at the stem
Serial 00706</td>
  <td class="text">Not stated</td>
  <td class="text">New seal material</td>
</tr>
</tbody>
</table>

<h2>Voids, waivers and removals</h2>
<table>
<thead><tr><th>Date</th><th>Object</th><th>Correction</th><th>Reason</th><th>By</th></tr></thead>
<tbody>
<tr>
  <td class="nowrap">2026-12-20</td>
  <td class="name">valve</td>
  <td>2 passes voided (trials 51 to 52)</td>
  <td class="text">Typed 16 for 14</td>
  <td>bench-2</td>
</tr>
<tr>
  <td class="nowrap">2026-12-20</td>
  <td class="name">pump</td>
  <td>Failure waived (trial 58)</td>
  <td class="text">Deliberate overload</td>
  <td>bench-2</td>
</tr>
<tr>
  <td class="nowrap">2026-12-20</td>
  <td class="name">sensor</td>
  <td>Removed from the system</td>
  <td class="text">Dropped</td>
  <td>bench-2</td>
</tr>
</tbody>
</table>


<h2>Conduct of the tests</h2>
<p>
  The requirement was declared on 2026-12-20, and the first trial is dated
  2026-03-02. This record cannot show that the plan was fixed before those results were known.
</p>

<h2>Spares and usage</h2>
<p class="note">The system needs every block, from left to right. Boxes above one another are copies of one object.</p>
<div class="blocks"><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>pump</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>valve</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="22" y="18" width="76" height="16" fill="#fff" stroke="#55636f"/>
<rect x="36" y="12" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
<rect x="36" y="28" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>Резерв</b><span class="note">1 of 2 needed, in use 50%</span></div></div>
<p>
  Spares and usage saved 17 trials,
  against 22 for each object as a single copy that is always in use.
  This rests on the assumptions above.
</p>
<table>
<thead><tr>
  <th>Object</th>
  <th class="number">Copies</th>
  <th class="number">Needed</th>
  <th class="number">Usage</th>
  <th class="number">Required run</th>
  <th class="number">Trials saved</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">Резерв</td>
  <td class="number">2</td>
  <td class="number">1</td>
  <td class="number">0.5</td>
  <td class="number">5</td>
  <td class="number">17</td>
</tr>
</tbody>
</table>
<h2>Threats and their defences</h2>
<table>
<thead><tr>
  <th>Defence</th>
  <th class="number">Threat''s probability in a step</th>
  <th class="number">Run</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">Резерв</td>
  <td class="number">0.02</td>
  <td class="number">5</td>
</tr>
</tbody>
</table>

<h2>Series of each object</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series">
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">pump</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.043 1"/><path d="M287.0 7H300.0" stroke="#e9b3af" stroke-width="9"/><path d="M287.0 0v14" stroke="#1b2733"/><path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg></td>
  <td class="number">
    22
  </td>
  <td class="number">1</td>
  <td class="number">22</td>
  <td class="state passed">passed</td>
</tr>
<tr class="continued">
  <td class="name">valve</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H81.8" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M68.2 7H81.8" stroke="#e9b3af" stroke-width="9"/><path d="M300.0 0v14" stroke="#1b2733"/><path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/><path d="M93.8 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg></td>
  <td class="number">
    5
  </td>
  <td class="number">1</td>
  <td class="number">22</td>
  <td class="state failed">failed</td>
</tr>
<tr>
  <td class="name"></td>
  <td class="number">2</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    22
  </td>
  <td class="number">0</td>
  <td class="number">22</td>
  <td class="state passed">passed</td>
</tr>
<tr>
  <td class="name">Резерв</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="59.0 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    5
  </td>
  <td class="number">0</td>
  <td class="number">5</td>
  <td class="state passed">passed</td>
</tr>
<tr>
  <td class="name">sensor <i>(removed)</i></td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    0
  </td>
  <td class="number">0</td>
  <td class="number">22</td>
  <td class="state open">open</td>
</tr>
</tbody>
</table>


<h2>Operating characteristic of the plan</h2>
<figure>
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the system&#39;s true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 125.173017 174.24 
L 125.173017 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9219edaaaa" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9219edaaaa" x="125.173017" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="125.173017" y="187.792246" transform="rotate(-0 125.173017 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 244.728678 174.24 
L 244.728678 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="244.728678" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="244.728678" y="187.792246" transform="rotate(-0 244.728678 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 364.284339 174.24 
L 364.284339 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="364.284339" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="364.284339" y="187.792246" transform="rotate(-0 364.284339 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability of the system (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m122517b740" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 244.728678 174.24 
L 244.728678 8.64 
L 50.4 8.64 
z
" clip-path="url(#pb9192a1d00)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 172.647044 
L 2.214498 172.616471 
L 50.4 171.967059 
L 94.312672 170.992941 
L 125.160608 169.694118 
L 158.379993 167.745882 
L 196.80345 164.498824 
L 224.497999 161.251765 
L 246.230345 158.004706 
L 264.151325 154.757647 
L 279.419598 151.510588 
L 292.732329 148.263529 
L 304.542247 145.016471 
L 315.16029 141.769412 
L 324.809382 138.522353 
L 333.654889 135.275294 
L 341.822919 132.028235 
L 349.411873 128.781176 
L 356.500036 125.534118 
L 363.150722 122.287059 
L 369.415877 119.04 
L 375.338656 115.792941 
L 380.955304 112.545882 
L 386.296563 109.298824 
L 391.388737 106.051765 
L 396.254507 102.804706 
L 400.91357 99.557647 
L 405.383143 96.310588 
L 409.678365 93.063529 
L 413.812617 89.816471 
L 417.797787 86.569412 
L 421.644481 83.322353 
L 425.362209 80.075294 
L 428.959524 76.828235 
L 432.44415 73.581176 
L 435.823086 70.334118 
L 439.102696 67.087059 
L 442.288778 63.84 
L 445.386638 60.592941 
L 448.401135 57.345882 
L 451.336738 54.098824 
L 454.197562 50.851765 
L 456.987407 47.604706 
L 459.709787 44.357647 
L 462.36796 41.110588 
L 464.964952 37.863529 
L 467.50358 34.616471 
L 469.986467 31.369412 
L 472.416062 28.122353 
L 474.794658 24.875294 
L 477.124398 21.628235 
L 479.407295 18.381176 
L 480.755339 16.432941 
L 481.645237 15.134118 
L 482.308122 14.16 
L 482.747909 13.510588 
L 483.186003 12.861176 
L 483.513471 12.374118 
L 483.731261 12.049412 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="m03daf7e554" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#pb9192a1d00)">
     <use xlink:href="#m03daf7e554" x="244.728678" y="158.004706" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#m03daf7e554" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 10% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pb9192a1d00">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    The greatest chance that a system of each true reliability passes the plan
    with no retest. It follows from the plan alone, not from the results.
  </figcaption>
</figure>
<section class="together">
  <h2>Checking this certificate</h2>
  <p>
    Run <code>campaign verify</code> on the original HTML or PDF file.
    It detects edits, computes the verdict again from the evidence that the file carries, and checks a signature
    if there is one. A digest is not a signature: confirm it, or the signer’s key, with the issuer,
    who can also tell you whether this certificate is still current.
  </p>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">12bbf9e8b87fa5a80f22ed68200ad215a8a7eef279f9ca6d678e47dc5b4ac0cb</code></td></tr>
    <tr><th scope="row">Audit entry 12</th><td><code>6b94b60c5965b05ea04f490762921d95426ce85f23c0c9a0a26b6d7ec324f702</code></td></tr>
  </table>
  <p class="note">
    The results relate only to the objects tested, in the configurations tested.
    Reproduce this certificate only in full.
  </p>
</section><section class="appendix">
  <h2>Appendix: the full record</h2>
<h3>Every trial</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Serial</th>
  <th class="number">Duration</th>
  <th>Note</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00601</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00701</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00602</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">4</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00702</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">5</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00603</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">6</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00703</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">7</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00604</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">8</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00704</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">9</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00605</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">10</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00705</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">11</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00606</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">12</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text">00706</td>
<td class="number"></td>
<td class="text">Leak at the stem</td>
</tr>
<tr>
<td class="number">13</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00607</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">14</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00707</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">15</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00608</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">16</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00708</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">17</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00609</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">18</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00709</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">19</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00610</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">20</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00710</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">21</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00611</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">22</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00711</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">23</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00612</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">24</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00712</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">25</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00613</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">26</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00713</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">27</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00614</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">28</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00714</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">29</td>
<td class="text short">2026-03-11 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00615</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">30</td>
<td class="text short">2026-03-11 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00616</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">31</td>
<td class="text short">2026-03-12 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00617</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">32</td>
<td class="text short">2026-03-12 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00618</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">33</td>
<td class="text short">2026-03-13 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00619</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">34</td>
<td class="text short">2026-03-13 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00620</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">35</td>
<td class="text short">2026-03-16 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00621</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">36</td>
<td class="text short">2026-03-16 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00622</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">37–52</td>
<td class="text short">2026-03-20 10:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">16 passes, 2 voided</td>
<td class="text"></td>
<td class="number">1.5</td>
<td class="text"></td>
</tr>
<tr>
<td class="number">53–57</td>
<td class="text short">2026-03-20 11:00 UTC</td>
<td class="text">Резерв</td>
<td class="number">1</td>
<td class="text short">5 passes</td>
<td class="text"></td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">58</td>
<td class="text short">2026-03-21 09:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text"></td>
<td class="number"></td>
<td class="text"></td>
</tr>
</tbody>
</table>
<h3>Source files</h3>
<table class="grid">
<thead><tr>
  <th class="number">Import</th>
  <th>File, and its SHA-256</th>
  <th>How it was read</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text">bench-log.csv
Its digest was not kept.</td>
<td class="text">36 trials stored.
Imported by bench-2, 2026-12-20 18:20 UTC.</td>
</tr>
</tbody>
</table>
<p class="note">
  Digest of the full record, and of its export, up to audit entry 12:
  <code>6b94b60c5965b05ea04f490762921d95426ce85f23c0c9a0a26b6d7ec324f702</code>
</p></section>  <p class="end label">End of certificate B22C5AD7-03</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "6b94b60c5965b05ea04f490762921d95426ce85f23c0c9a0a26b6d7ec324f702", "entry": 12}, "campaign": "pumps", "declared_at": "2026-12-20T18:20:07+00:00", "format": 3, "issued_at": "2026-12-25T02:33:15+00:00", "lower_bound": 0.9006280202112785, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": 110.74509288532921, "mttf_overall_bound": 74.69270582342796, "number": "B22C5AD7-03", "objects": [{"copies": 1, "failed_when_closed": [], "name": "pump", "need": 1, "removed": false, "series": [{"failures": [{"first_release": true, "position": 23, "trial": 58, "waived": true}], "trials": 23}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 1, "failed_when_closed": [], "name": "valve", "need": 1, "removed": false, "series": [{"failures": [{"first_release": true, "position": 6, "trial": 12, "waived": false}], "trials": 6}, {"failures": [], "trials": 22}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 2, "failed_when_closed": [], "name": "\u0420\u0435\u0437\u0435\u0440\u0432", "need": 1, "removed": false, "series": [{"failures": [], "trials": 5}], "threat": "0.02", "usage": "0.5", "withdrawn": false}, {"copies": 1, "failed_when_closed": [], "name": "sensor", "need": 1, "removed": true, "series": [{"failures": [], "trials": 0}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.837087179242715, "qualifications": [{"kind": "retest", "text": "1 earlier series of \u0027valve\u0027 had 1 failure."}, {"kind": "waiver", "text": "1 failure was waived."}, {"kind": "trials-before-plan", "text": "56 trials are dated before the requirement was declared, on 2026-12-20."}], "replaces": "B22C5AD7-02", "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "zero-failures", "life": null, "lower": null, "measured_in": null, "mission": null, "mtbf": null, "producer_risk": null, "reliability": "0.9", "retests": null, "risk": "0.1", "samples": null, "shape": null, "test_multiple": null, "upper": null}, "retest_risk": 0.26075233499161665, "uid": "b22c5ad734832607284b706dd3646376", "units": 36, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(4,1,3,'A25BEAB8-01','Quality lead','80a8a4855f5e40a1e89fe3e6fa4096a6f9d097ffd9912e6c34ad99dc57e746d9','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.5.0">
<title>Certificate A25BEAB8-01: chip</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.3em; padding-bottom: .5em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.qualifications h2 { margin: .8em 0 .2em; }
.qualifications ul, .qualifications p { margin: .2em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns { display: block; }
  .columns > * + * { margin-left: 0; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }
@media print {
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
}

.requirement, .appendix { margin-top: 2.5em; break-before: page; }
.requirement > h1, .appendix > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; overflow-wrap: anywhere;
}
.requirement h2 { margin-top: 1em; font-size: 1.1em; }
.requirement .result .verdict { font-size: 1.25em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 27%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .12em .9em .12em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }
.matrix .progress { white-space: normal; }
@page { @bottom-left { content: "Certificate A25BEAB8-01 (invented data)"; } }
</style>
</head>
<body class="">
<header>
  <div class="masthead">
    <b></b>
    <span>No. <b>A25BEAB8-01</b> · issued 2026-12-25</span>
  </div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">chip</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted</p>
    <p>The tests met the requirement of 231 units for 1,000 h each, from at least 3 lots, with no failure. The whole record shows a reliability of at least 0.9960 over 77,645 h, with 60% confidence, on average over the lots, if the acceleration is as declared. That is a mean failure rate of at most 51.1 FIT (failures in 10⁹ h) over that time.</p>
  </section>
<section class="qualifications">
  <h2>Qualifications</h2>
  <p>None.</p>
</section><div class="figures">
  <div>
    <span class="label">Required passes</span>
    <strong>231 of 231</strong>
    <span class="note">no reliability was required</span>
  </div>
  <div>
    <span class="label">Lower bound</span>
    <strong>0.9960</strong>
    <span class="note">one-sided, at 60% confidence, on average over the lots, if the acceleration is as declared</span>
  </div>
  <div>
    <span class="label">Units</span>
    <strong>231</strong>
    <span class="note">1,000 h each, with 0 failures</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
<tr><th scope="row">Campaign</th><td class="text">chip</td></tr>
<tr><th scope="row">Customer</th><td class="text">Not stated</td></tr>
<tr><th scope="row">Laboratory</th><td class="text">Not stated</td></tr>
<tr><th scope="row">Specification</th><td class="text">Not stated</td></tr>
<tr><th scope="row">One trial is</th><td class="text">Not stated</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-12-25;
    the requirement was declared on 2026-12-25
  </td>
</tr>
<tr><th scope="row">Units tested</th><td>Serials were not recorded</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has passed 231 units for 1,000 h each in a row from the start of its current series, and every later failure has been fixed or waived. No lot may give more than 77 of them, but every failure counts. Each trial lasts 1,000 h. A shorter one does not count, and a longer one counts no more. The test at 125 °C is 77.645 times as harsh as service at 55 °C, by the Arrhenius model with an activation energy of 0.7 eV. Passing at the first attempt shows a reliability of at least 0.9960 over 77,645 h at 60% confidence.</td></tr>
<tr><th scope="row">Method</th><td>Success run (stopped binomial). The lower bound is β^(1/n), with n the shortest run; β is the risk.</td></tr><tr><th scope="row">Authorised by</th><td class="text">Quality lead, 2026-12-25 02:33 UTC</td></tr>
</table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>
        231,000 h on test in all, with 0 failures.
      </li>
      <li>1 series, of which 0 failed.</li>
      <li>0 fixes and 0 waivers.</li>
      <li>
        0 voided trials.
      </li>
    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
<p>With 60% confidence, the system&#39;s reliability is at least 0.9960 over 77,645 h, on average over the lots, if the acceleration is as declared. That is a mean failure rate of at most 51.1 FIT (failures in 10⁹ h) over that time.</p>  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li><li>The acceleration is declared, not tested. It must hold for every way in which a unit can fail in service.</li><li>The bound is for the mean of the lots that were tested. One lot, or a later one, may be worse.</li></ul>
</section><h2>Time on test</h2>
<figure><svg class="chart" role="img" aria-label="Each unit&#39;s time in the current series" viewBox="0 0 504 122.4" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 122.4 
L 504 122.4 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 120.96 87.84 
L 483.84 87.84 
L 483.84 8.64 
L 120.96 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 120.96 87.84 
L 120.96 8.64 
" clip-path="url(#pd28a79e190)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9941dcc0ef" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9941dcc0ef" x="120.96" y="87.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="120.96" y="101.392246" transform="rotate(-0 120.96 101.392246)">0</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 190.08 87.84 
L 190.08 8.64 
" clip-path="url(#pd28a79e190)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="190.08" y="87.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="190.08" y="101.392246" transform="rotate(-0 190.08 101.392246)">200</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 259.2 87.84 
L 259.2 8.64 
" clip-path="url(#pd28a79e190)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="259.2" y="87.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="259.2" y="101.392246" transform="rotate(-0 259.2 101.392246)">400</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 328.32 87.84 
L 328.32 8.64 
" clip-path="url(#pd28a79e190)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="328.32" y="87.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="328.32" y="101.392246" transform="rotate(-0 328.32 101.392246)">600</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 397.44 87.84 
L 397.44 8.64 
" clip-path="url(#pd28a79e190)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="397.44" y="87.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="397.44" y="101.392246" transform="rotate(-0 397.44 101.392246)">800</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 466.56 87.84 
L 466.56 8.64 
" clip-path="url(#pd28a79e190)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="466.56" y="87.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="466.56" y="101.392246" transform="rotate(-0 466.56 101.392246)">1000</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="302.4" y="113.838535" transform="rotate(-0 302.4 113.838535)">Time on test (h)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <defs>
       <path id="mebe669a671" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="39.388235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="42.664358" transform="rotate(-0 113.96 42.664358)">77 of lot A2611</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="58.023529" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="61.299652" transform="rotate(-0 113.96 61.299652)">77 of lot A2612</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="76.658824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="79.934947" transform="rotate(-0 113.96 79.934947)">77 of lot A2614</text>
     </g>
    </g>
   </g>
   <g>
    <path d="M 120.96 34.263529 
L 466.56 34.263529 
L 466.56 44.512941 
L 120.96 44.512941 
z
" clip-path="url(#pd28a79e190)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 52.898824 
L 466.56 52.898824 
L 466.56 63.148235 
L 120.96 63.148235 
z
" clip-path="url(#pd28a79e190)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 71.534118 
L 466.56 71.534118 
L 466.56 81.783529 
L 120.96 81.783529 
z
" clip-path="url(#pd28a79e190)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 466.56 87.84 
L 466.56 8.64 
" clip-path="url(#pd28a79e190)" style="fill: none; stroke-dasharray: 1.5,2.475; stroke-dashoffset: 0; stroke: #55636f; stroke-width: 1.5"/>
   </g>
   <g>
    <path d="M 120.96 87.84 
L 120.96 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 120.96 87.84 
L 483.84 87.84 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 127.26 23.386289 
L 200.676094 23.386289 
Q 202.476094 23.386289 202.476094 21.586289 
L 202.476094 14.94 
Q 202.476094 13.14 200.676094 13.14 
L 127.26 13.14 
Q 125.46 13.14 125.46 14.94 
L 125.46 21.586289 
Q 125.46 23.386289 127.26 23.386289 
z
" style="fill: #ffffff; opacity: 0.8; stroke: #ffffff; stroke-linejoin: miter"/>
    </g>
    <g>
     <path d="M 126.36 17.442246 
L 135.36 17.442246 
L 144.36 17.442246 
" style="fill: none; stroke-dasharray: 1.5,2.475; stroke-dashoffset: 0; stroke: #55636f; stroke-width: 1.5"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="151.56" y="20.592246" transform="rotate(-0 151.56 20.592246)">One mission</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pd28a79e190">
   <rect x="120.96" y="8.64" width="362.88" height="79.2"/>
  </clipPath>
 </defs>
</svg>
<figcaption>Each unit&#39;s time in the current series.</figcaption></figure>
<h2>Lots</h2>
<h3>Results by lot</h3>
<table class="grid">
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Lot</th>
  <th class="number">Units</th>
  <th class="number">Time in all (h)</th>
  <th class="number">Failures</th>
  <th class="number">Counted for the plan</th>
</tr></thead>
<tbody>
<tr>
<td class="text">die</td>
<td class="number">1</td>
<td class="text">A2611</td>
<td class="number">77</td>
<td class="number">77,000</td>
<td class="number">0</td>
<td class="number">77</td>
</tr>
<tr>
<td class="text">die</td>
<td class="number">1</td>
<td class="text">A2612</td>
<td class="number">77</td>
<td class="number">77,000</td>
<td class="number">0</td>
<td class="number">77</td>
</tr>
<tr>
<td class="text">die</td>
<td class="number">1</td>
<td class="text">A2614</td>
<td class="number">77</td>
<td class="number">77,000</td>
<td class="number">0</td>
<td class="number">77</td>
</tr>
</tbody>
</table>
<h2>Failures and fixes</h2>
<p>No failure stands on the record.</p>

<h2>Voids, waivers and removals</h2>
<p>There were none.</p>



<h2>Series of each object</h2>
<table>
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
<th class="number">Units</th>  <th class="number">Time in all (h)</th>
  <th class="number">Failures</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">die</td>
  <td class="number">1</td>
<td class="number">231</td>  <td class="number">231,000</td>
  <td class="number">0</td>
  <td class="state passed">passed</td>
</tr>
</tbody>
</table>


<h2>Operating characteristic of the plan</h2>
<figure>
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the system&#39;s true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 128.746002 174.24 
L 128.746002 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9219edaaaa" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9219edaaaa" x="128.746002" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="128.746002" y="187.792246" transform="rotate(-0 128.746002 187.792246)">0.985</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 247.110668 174.24 
L 247.110668 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="247.110668" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="247.110668" y="187.792246" transform="rotate(-0 247.110668 187.792246)">0.99</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 365.475334 174.24 
L 365.475334 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="365.475334" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="365.475334" y="187.792246" transform="rotate(-0 365.475334 187.792246)">0.995</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability of the system</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m122517b740" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M -1 172.855548 
L 16.574233 172.616471 
L 50.4 171.967059 
L 86.310595 170.992941 
L 120.238013 169.694118 
L 156.256525 167.745882 
L 197.269672 164.498824 
L 226.412653 161.251765 
L 249.042711 158.004706 
L 267.54905 154.757647 
L 283.207336 151.510588 
L 296.779609 148.263529 
L 308.757716 145.016471 
L 319.477675 141.769412 
L 329.17927 138.522353 
L 338.039628 135.275294 
L 346.193315 132.028235 
L 353.744969 128.781176 
L 360.777569 125.534118 
L 367.358029 122.287059 
L 373.541095 119.04 
L 379.372132 115.792941 
L 384.889147 112.545882 
L 390.124305 109.298824 
L 395.105064 106.051765 
L 399.855055 102.804706 
L 404.394757 99.557647 
L 408.74204 96.310588 
L 412.912584 93.063529 
L 416.92023 89.816471 
L 420.777249 86.569412 
L 424.494578 83.322353 
L 428.082002 80.075294 
L 431.548312 76.828235 
L 434.901436 73.581176 
L 438.148547 70.334118 
L 441.296156 67.087059 
L 444.350194 63.84 
L 447.316074 60.592941 
L 450.198754 57.345882 
L 453.002783 54.098824 
L 455.732349 50.851765 
L 458.391311 47.604706 
L 460.983239 44.357647 
L 463.511435 41.110588 
L 465.978966 37.863529 
L 468.38868 34.616471 
L 470.743231 31.369412 
L 473.045092 28.122353 
L 475.296576 24.875294 
L 477.499844 21.628235 
L 479.656922 18.381176 
L 480.929794 16.432941 
L 481.769712 15.134118 
L 482.395183 14.16 
L 482.810062 13.510588 
L 483.223275 12.861176 
L 483.532099 12.374118 
L 483.737469 12.049412 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pb9192a1d00">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    The greatest chance that a system of each true reliability passes the plan
    with no retest. It follows from the plan alone, not from the results.
  </figcaption>
</figure>
<section class="together">
  <h2>Checking this certificate</h2>
  <p>
    Run <code>campaign verify</code> on the original HTML or PDF file.
    It detects edits, computes the verdict again from the evidence that the file carries, and checks a signature
    if there is one. A digest is not a signature: confirm it, or the signer’s key, with the issuer,
    who can also tell you whether this certificate is still current.
  </p>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">80a8a4855f5e40a1e89fe3e6fa4096a6f9d097ffd9912e6c34ad99dc57e746d9</code></td></tr>
    <tr><th scope="row">Audit entry 2</th><td><code>097660413a16d8db23fa532ad38da2f79076595244daf392619b14b9c0bf5359</code></td></tr>
  </table>
  <p class="note">
    The results relate only to the objects tested, in the configurations tested.
    Reproduce this certificate only in full.
  </p>
</section><section class="appendix">
  <h2>Appendix: the full record</h2>
<h3>Every entry</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Lot</th>
  <th class="number">Duration (h)</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1–77</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">die</td>
<td class="number">1</td>
<td class="text short">77 passes</td>
<td class="text">A2611</td>
<td class="number">1,000</td>
</tr>
<tr>
<td class="number">78–154</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">die</td>
<td class="number">1</td>
<td class="text short">77 passes</td>
<td class="text">A2612</td>
<td class="number">1,000</td>
</tr>
<tr>
<td class="number">155–231</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">die</td>
<td class="number">1</td>
<td class="text short">77 passes</td>
<td class="text">A2614</td>
<td class="number">1,000</td>
</tr>
</tbody>
</table>
<h3>Source files</h3>
<table class="grid">
<thead><tr>
  <th class="number">Import</th>
  <th>File, and its SHA-256</th>
  <th>How it was read</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text">chip-life.csv
254c9aa38b7d6c21ae9f1bcab057527d868097b4a883809bb3f299adc411f8ea</td>
<td class="text">table, 3 rows gave 231 new trials (0 failures).
Columns: duration &#39;Hours&#39;, count &#39;Sample size&#39;, lot &#39;Lot&#39;, failures &#39;Fails&#39;.
Imported by quality-lead, 2026-12-25 02:33 UTC.</td>
</tr>
</tbody>
</table>
<p class="note">
  Digest of the full record, and of its export, up to audit entry 2:
  <code>097660413a16d8db23fa532ad38da2f79076595244daf392619b14b9c0bf5359</code>
</p></section>  <p class="end label">End of certificate A25BEAB8-01</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "097660413a16d8db23fa532ad38da2f79076595244daf392619b14b9c0bf5359", "entry": 2}, "campaign": "chip", "declared_at": "2026-12-25T02:33:17+00:00", "format": 3, "issued_at": "2026-12-25T02:33:18+00:00", "lower_bound": 0.9960412301265702, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": null, "mttf_overall_bound": null, "number": "A25BEAB8-01", "objects": [{"copies": 1, "failed_when_closed": [], "name": "die", "need": 1, "removed": false, "series": [{"rows": [{"at": 1798165997000000, "duration": "1000.0", "entry": 2, "first": 1, "lot": "A2611", "size": 77}, {"at": 1798165997000000, "duration": "1000.0", "entry": 2, "first": 78, "lot": "A2612", "size": 77}, {"at": 1798165997000000, "duration": "1000.0", "entry": 2, "first": 155, "lot": "A2614", "size": 77}]}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.9960412301265702, "qualifications": [], "replaces": null, "requirement": {"acceleration": "77.6453820553", "arrhenius": "0.7 55 125", "failures": 0, "fresh_units": false, "good": null, "kind": "zero-failures", "life": null, "lots": 3, "lower": null, "measured_in": "h", "mission": "77645.3820553", "mtbf": null, "producer_risk": null, "reliability": null, "retests": null, "risk": "0.4", "samples": null, "shape": null, "test_multiple": null, "trials": 231, "upper": null}, "retest_risk": 0.4, "uid": "a25beab8e3a8dddae340bf5406e1b9cf", "units": 0, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(5,1,3,'200EA92A-01','Quality lead','33db0937541f2ca3c8461bb08db9a68267d1a3db96b8d286f06965588f0d9708','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.5.0">
<title>Certificate 200EA92A-01: lognormal</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.3em; padding-bottom: .5em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.qualifications h2 { margin: .8em 0 .2em; }
.qualifications ul, .qualifications p { margin: .2em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns { display: block; }
  .columns > * + * { margin-left: 0; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }
@media print {
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
}

.requirement, .appendix { margin-top: 2.5em; break-before: page; }
.requirement > h1, .appendix > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; overflow-wrap: anywhere;
}
.requirement h2 { margin-top: 1em; font-size: 1.1em; }
.requirement .result .verdict { font-size: 1.25em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 27%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .12em .9em .12em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }
.matrix .progress { white-space: normal; }
@page { @bottom-left { content: "Certificate 200EA92A-01 (invented data)"; } }
</style>
</head>
<body class="">
<header>
  <div class="masthead">
    <b></b>
    <span>No. <b>200EA92A-01</b> · issued 2026-12-25</span>
  </div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">lognormal</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted</p>
    <p>The tests met the requirement: reliability of at least 0.95 at 5% risk (95% confidence), if the values follow a lognormal law. The lower tolerance limit is 3.20441 N, against a specified 2 N. With no law assumed, the count of passes shows at least 0.9049.</p>
  </section>
<section class="qualifications">
  <h2>Qualifications</h2>
  <p>None.</p>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.95</strong>
    <span class="note">at 5% agreed risk</span>
  </div>
  <div>
    <span class="label">Lower bound</span>
    <strong>0.9999205</strong>
    <span class="note">one-sided, at 95% confidence, if the values follow a lognormal law</span>
  </div>
  <div>
    <span class="label">Trials</span>
    <strong>30</strong>
    <span class="note">with 0 failures</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
<tr><th scope="row">Campaign</th><td class="text">lognormal</td></tr>
<tr><th scope="row">Customer</th><td class="text">Not stated</td></tr>
<tr><th scope="row">Laboratory</th><td class="text">Not stated</td></tr>
<tr><th scope="row">Specification</th><td class="text">Not stated</td></tr>
<tr><th scope="row">One trial is</th><td class="text">Not stated</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-12-25;
    the requirement was declared on 2026-12-25
  </td>
</tr>
<tr><th scope="row">Units tested</th><td>30 distinct units, by serial</td></tr>
<tr><th scope="row">Decision rule</th><td>A trial passes if its value is at least 2 N. Take the first 10 values of each of the series&#39; first 3 lots. Accept when no trial among them failed, the mean of their logarithms − 2.2199 deviations, turned back into a value, is at least 2 N, and every later failure has been fixed or waived.</td></tr>
<tr><th scope="row">Method</th><td>Normal tolerance limits x̄ ∓ k·s of the logarithms, with the exact one-sided factor.  The lower bound is the reliability whose k is the distance from x̄ to the nearer limit, over s. It is at most the one from all the series&#39; values.</td></tr><tr><th scope="row">Authorised by</th><td class="text">Quality lead, 2026-12-25 02:33 UTC</td></tr>
</table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>
        30 trials of 1 object:
        30 passes and 0 failures.
      </li>
      <li>1 series, of which 0 failed.</li>
      <li>0 fixes and 0 waivers.</li>
      <li>
        0 voided trials.
      </li>
    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
<p>With 95% confidence, the system&#39;s reliability is at least 0.9999205, if the values follow a lognormal law. The lower tolerance limit is 3.20441 N, against a specified 2 N. With no law assumed, the count of passes shows at least 0.9049.</p>  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li><li>The values follow a lognormal law that is the same for every lot, also in its tails, where a sample of this size cannot check it.</li></ul>
</section><h2>Measured values</h2>
<figure><svg class="chart" role="img" aria-label="The sample against its limits" viewBox="0 0 504 165.6" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 165.6 
L 504 165.6 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 131.04 
L 483.84 131.04 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 70.101818 131.04 
L 70.101818 8.64 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="me6a09f2610" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#me6a09f2610" x="70.101818" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="70.101818" y="144.592246" transform="rotate(-0 70.101818 144.592246)">2</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 151.012776 131.04 
L 151.012776 8.64 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#me6a09f2610" x="151.012776" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="151.012776" y="144.592246" transform="rotate(-0 151.012776 144.592246)">3</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 231.923733 131.04 
L 231.923733 8.64 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#me6a09f2610" x="231.923733" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="231.923733" y="144.592246" transform="rotate(-0 231.923733 144.592246)">4</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 312.834691 131.04 
L 312.834691 8.64 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#me6a09f2610" x="312.834691" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="312.834691" y="144.592246" transform="rotate(-0 312.834691 144.592246)">5</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 393.745649 131.04 
L 393.745649 8.64 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#me6a09f2610" x="393.745649" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="393.745649" y="144.592246" transform="rotate(-0 393.745649 144.592246)">6</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 474.656606 131.04 
L 474.656606 8.64 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#me6a09f2610" x="474.656606" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="474.656606" y="144.592246" transform="rotate(-0 474.656606 144.592246)">7</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="157.038535" transform="rotate(-0 267.12 157.038535)">Value (N)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 131.04 
L 483.84 131.04 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m594197966a" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m594197966a" x="50.4" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="134.316123" transform="rotate(-0 43.4 134.316123)">0</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 110.116923 
L 483.84 110.116923 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m594197966a" x="50.4" y="110.116923" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="113.393046" transform="rotate(-0 43.4 113.393046)">2</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 89.193846 
L 483.84 89.193846 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m594197966a" x="50.4" y="89.193846" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="92.469969" transform="rotate(-0 43.4 92.469969)">4</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 68.270769 
L 483.84 68.270769 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m594197966a" x="50.4" y="68.270769" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="71.546892" transform="rotate(-0 43.4 71.546892)">6</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 47.347692 
L 483.84 47.347692 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m594197966a" x="50.4" y="47.347692" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="50.623815" transform="rotate(-0 43.4 50.623815)">8</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 26.424615 
L 483.84 26.424615 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m594197966a" x="50.4" y="26.424615" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="29.700738" transform="rotate(-0 43.4 29.700738)">10</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="27.49627" y="69.84" transform="rotate(-90 27.49627 69.84)">Values</text>
    </g>
   </g>
   <g>
    <path d="M 191.468255 131.04 
L 236.913242 131.04 
L 236.913242 78.732308 
L 191.468255 78.732308 
z
" clip-path="url(#paddb9e4c35)" style="fill: #1d4f7c; opacity: 0.75; stroke: #ffffff; stroke-linejoin: miter"/>
   </g>
   <g>
    <path d="M 236.913242 131.04 
L 282.35823 131.04 
L 282.35823 36.886154 
L 236.913242 36.886154 
z
" clip-path="url(#paddb9e4c35)" style="fill: #1d4f7c; opacity: 0.75; stroke: #ffffff; stroke-linejoin: miter"/>
   </g>
   <g>
    <path d="M 282.35823 131.04 
L 327.803218 131.04 
L 327.803218 57.809231 
L 282.35823 57.809231 
z
" clip-path="url(#paddb9e4c35)" style="fill: #1d4f7c; opacity: 0.75; stroke: #ffffff; stroke-linejoin: miter"/>
   </g>
   <g>
    <path d="M 327.803218 131.04 
L 373.248206 131.04 
L 373.248206 89.193846 
L 327.803218 89.193846 
z
" clip-path="url(#paddb9e4c35)" style="fill: #1d4f7c; opacity: 0.75; stroke: #ffffff; stroke-linejoin: miter"/>
   </g>
   <g>
    <path d="M 373.248206 131.04 
L 418.693194 131.04 
L 418.693194 99.655385 
L 373.248206 99.655385 
z
" clip-path="url(#paddb9e4c35)" style="fill: #1d4f7c; opacity: 0.75; stroke: #ffffff; stroke-linejoin: miter"/>
   </g>
   <g>
    <path d="M 418.693194 131.04 
L 464.138182 131.04 
L 464.138182 110.116923 
L 418.693194 110.116923 
z
" clip-path="url(#paddb9e4c35)" style="fill: #1d4f7c; opacity: 0.75; stroke: #ffffff; stroke-linejoin: miter"/>
   </g>
   <g>
    <path d="M 70.101818 131.04 
L 70.101818 8.64 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke: #b3261e; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 167.5519 131.04 
L 167.5519 8.64 
" clip-path="url(#paddb9e4c35)" style="fill: none; stroke-dasharray: 5.55,2.4; stroke-dashoffset: 0; stroke: #1b2733; stroke-width: 1.5"/>
   </g>
   <g>
    <path d="M 50.4 131.04 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 131.04 
L 483.84 131.04 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 176.847891 28.786289 
L 357.392109 28.786289 
Q 359.192109 28.786289 359.192109 26.986289 
L 359.192109 14.94 
Q 359.192109 13.14 357.392109 13.14 
L 176.847891 13.14 
Q 175.047891 13.14 175.047891 14.94 
L 175.047891 26.986289 
Q 175.047891 28.786289 176.847891 28.786289 
z
" style="fill: #ffffff; opacity: 0.8; stroke: #ffffff; stroke-linejoin: miter"/>
    </g>
    <g>
     <path d="M 178.647891 20.142246 
L 187.647891 20.142246 
L 196.647891 20.142246 
" style="fill: none; stroke: #b3261e; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="203.847891" y="23.292246" transform="rotate(-0 203.847891 23.292246)">Specification</text>
    </g>
    <g>
     <path d="M 272.875078 20.142246 
L 281.875078 20.142246 
L 290.875078 20.142246 
" style="fill: none; stroke-dasharray: 5.55,2.4; stroke-dashoffset: 0; stroke: #1b2733; stroke-width: 1.5"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="298.075078" y="23.292246" transform="rotate(-0 298.075078 23.292246)">Tolerance limit</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="paddb9e4c35">
   <rect x="50.4" y="8.64" width="433.44" height="122.4"/>
  </clipPath>
 </defs>
</svg>
<figcaption>The sample against its limits.</figcaption></figure>
<figure><svg class="chart" role="img" aria-label="Lognormal probability plot, on which a lognormal sample lies along the line" viewBox="0 0 504 165.6" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 165.6 
L 504 165.6 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 131.04 
L 483.84 131.04 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 122.306928 131.04 
L 122.306928 8.64 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="md60a6f68ed" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#md60a6f68ed" x="122.306928" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="122.306928" y="144.592246" transform="rotate(-0 122.306928 144.592246)">3.5</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 185.967491 131.04 
L 185.967491 8.64 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#md60a6f68ed" x="185.967491" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="185.967491" y="144.592246" transform="rotate(-0 185.967491 144.592246)">4</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 242.120088 131.04 
L 242.120088 8.64 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#md60a6f68ed" x="242.120088" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="242.120088" y="144.592246" transform="rotate(-0 242.120088 144.592246)">4.5</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 292.350297 131.04 
L 292.350297 8.64 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#md60a6f68ed" x="292.350297" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="292.350297" y="144.592246" transform="rotate(-0 292.350297 144.592246)">5</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 337.789048 131.04 
L 337.789048 8.64 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#md60a6f68ed" x="337.789048" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="337.789048" y="144.592246" transform="rotate(-0 337.789048 144.592246)">5.5</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 379.271378 131.04 
L 379.271378 8.64 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#md60a6f68ed" x="379.271378" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="379.271378" y="144.592246" transform="rotate(-0 379.271378 144.592246)">6</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 417.431423 131.04 
L 417.431423 8.64 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#md60a6f68ed" x="417.431423" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="417.431423" y="144.592246" transform="rotate(-0 417.431423 144.592246)">6.5</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 452.762105 131.04 
L 452.762105 8.64 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#md60a6f68ed" x="452.762105" y="131.04" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="452.762105" y="144.592246" transform="rotate(-0 452.762105 144.592246)">7</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="157.038535" transform="rotate(-0 267.12 157.038535)">Value (N)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 125.145119 
L 483.84 125.145119 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m77c490c09c" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m77c490c09c" x="50.4" y="125.145119" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="128.421242" transform="rotate(-0 43.4 128.421242)">1%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 100.306794 
L 483.84 100.306794 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m77c490c09c" x="50.4" y="100.306794" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="103.582917" transform="rotate(-0 43.4 103.582917)">10%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 69.84 
L 483.84 69.84 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m77c490c09c" x="50.4" y="69.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="73.116123" transform="rotate(-0 43.4 73.116123)">50%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 39.373206 
L 483.84 39.373206 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m77c490c09c" x="50.4" y="39.373206" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="42.649329" transform="rotate(-0 43.4 42.649329)">90%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 14.534881 
L 483.84 14.534881 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m77c490c09c" x="50.4" y="14.534881" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="17.811004" transform="rotate(-0 43.4 17.811004)">99%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="19.493301" y="69.84" transform="rotate(-90 19.493301 69.84)">Share below</text>
    </g>
   </g>
   <g>
    <path d="M 70.101818 125.476364 
L 464.138182 14.203636 
" clip-path="url(#pb73d0939b1)" style="fill: none; stroke: #55636f; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="mbadbbac7f8" d="M 0 2 
C 0.530406 2 1.03916 1.789267 1.414214 1.414214 
C 1.789267 1.03916 2 0.530406 2 0 
C 2 -0.530406 1.789267 -1.03916 1.414214 -1.414214 
C 1.03916 -1.789267 0.530406 -2 0 -2 
C -0.530406 -2 -1.03916 -1.789267 -1.414214 -1.414214 
C -1.789267 -1.03916 -2 -0.530406 -2 0 
C -2 0.530406 -1.789267 1.03916 -1.414214 1.414214 
C -1.03916 1.789267 -0.530406 2 0 2 
z
" style="stroke: #1d4f7c"/>
    </defs>
    <g clip-path="url(#pb73d0939b1)">
     <use xlink:href="#mbadbbac7f8" x="122.306928" y="118.344354" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="131.747752" y="108.110746" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="161.513616" y="102.19254" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="170.215872" y="97.793044" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="176.335931" y="94.186451" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="194.238386" y="91.067678" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="196.575381" y="88.277361" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="211.49284" y="85.720659" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="212.621234" y="83.335816" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="219.336078" y="81.079789" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="228.144569" y="78.92085" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="231.406243" y="76.834437" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="234.645753" y="74.80064" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="241.059473" y="72.802575" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="263.864719" y="70.825257" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="263.864719" y="68.854743" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="270.897981" y="66.877425" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="279.790911" y="64.87936" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="281.744791" y="62.845563" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="298.037196" y="60.75915" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="307.367162" y="58.600211" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="313.791171" y="56.344184" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="327.272165" y="53.959341" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="328.157487" y="51.402639" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="340.382415" y="48.612322" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="358.98125" y="45.493549" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="367.201213" y="41.886956" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="396.439212" y="37.48746" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="440.342548" y="31.569254" style="fill: #1d4f7c; stroke: #1d4f7c"/>
     <use xlink:href="#mbadbbac7f8" x="443.825003" y="21.335646" style="fill: #1d4f7c; stroke: #1d4f7c"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 131.04 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 131.04 
L 483.84 131.04 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pb73d0939b1">
   <rect x="50.4" y="8.64" width="433.44" height="122.4"/>
  </clipPath>
 </defs>
</svg>
<figcaption>Lognormal probability plot, on which a lognormal sample lies along the line.</figcaption></figure>
<p>The sample&#39;s logarithms have the mean 1.55652 and the deviation 0.176584: 4.8892 deviations inside the limit, where 2.2199 are needed. The Shapiro-Wilk test finds nothing against the lognormal law (p = 0.72). No such test can prove the law.</p><h3>The sample against the specification</h3>
<table class="grid">
<thead><tr>
  <th>Value (N)</th>
  <th class="number">Lower</th>
  <th class="number">Upper</th>
</tr></thead>
<tbody>
<tr>
<td class="text">Specification</td>
<td class="number">2</td>
<td class="number">–</td>
</tr>
<tr>
<td class="text">Tolerance limit</td>
<td class="number">3.20441</td>
<td class="number">–</td>
</tr>
<tr>
<td class="text">Least and greatest value</td>
<td class="number">3.50</td>
<td class="number">6.87</td>
</tr>
</tbody>
</table>
<p class="note">With 95% confidence, at least 95% of all values lie inside the tolerance limit, if the values follow a lognormal law.</p><h3>The sample by lot</h3>
<table class="grid">
<thead><tr>
  <th>Lot</th>
  <th class="number">Values</th>
  <th class="number">Mean</th>
  <th class="number">Least</th>
  <th class="number">Greatest</th>
</tr></thead>
<tbody>
<tr>
<td class="text">A</td>
<td class="number">10</td>
<td class="number">5.068</td>
<td class="number">3.80</td>
<td class="number">6.87</td>
</tr>
<tr>
<td class="text">B</td>
<td class="number">10</td>
<td class="number">4.632</td>
<td class="number">3.50</td>
<td class="number">6.82</td>
</tr>
<tr>
<td class="text">C</td>
<td class="number">10</td>
<td class="number">4.747</td>
<td class="number">3.57</td>
<td class="number">5.85</td>
</tr>
</tbody>
</table>
<p class="note">An analysis of variance finds no difference between the lots&#39; means at the 1% level (p = 0.52).</p><h3>Series 1 of seal</h3>
<table class="grid">
<thead><tr>
  <th>From no.</th>
  <th class="number"></th>
  <th class="number"></th>
  <th class="number"></th>
  <th class="number"></th>
  <th class="number"></th>
  <th class="number"></th>
  <th class="number"></th>
  <th class="number"></th>
</tr></thead>
<tbody>
<tr>
<td class="text short">1</td>
<td class="number">4.22</td>
<td class="number">3.80</td>
<td class="number">4.71</td>
<td class="number">5.39</td>
<td class="number">6.22</td>
<td class="number">5.06</td>
<td class="number">4.43</td>
<td class="number">4.23</td>
</tr>
<tr>
<td class="text short">9</td>
<td class="number">5.75</td>
<td class="number">6.87</td>
<td class="number">5.23</td>
<td class="number">3.87</td>
<td class="number">4.09</td>
<td class="number">6.82</td>
<td class="number">5.16</td>
<td class="number">3.50</td>
</tr>
<tr>
<td class="text short">17</td>
<td class="number">4.87</td>
<td class="number">3.92</td>
<td class="number">4.37</td>
<td class="number">4.49</td>
<td class="number">4.29</td>
<td class="number">5.53</td>
<td class="number">4.89</td>
<td class="number">4.40</td>
</tr>
<tr>
<td class="text short">25</td>
<td class="number">5.38</td>
<td class="number">5.85</td>
<td class="number">3.57</td>
<td class="number">4.71</td>
<td class="number">4.07</td>
<td class="number">4.78</td>
<td class="number"></td>
<td class="number"></td>
</tr>
</tbody>
</table>
<p class="note">In the order stored, and in N. The sample is the first 10 values of each of the series&#39; first 3 lots.</p><h2>Lots</h2>
<h3>Results by lot</h3>
<table class="grid">
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Lot</th>
  <th class="number">Trials</th>
  <th class="number">Failures</th>
  <th class="number">Counted for the plan</th>
</tr></thead>
<tbody>
<tr>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text">A</td>
<td class="number">10</td>
<td class="number">0</td>
<td class="number">10</td>
</tr>
<tr>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text">B</td>
<td class="number">10</td>
<td class="number">0</td>
<td class="number">10</td>
</tr>
<tr>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text">C</td>
<td class="number">10</td>
<td class="number">0</td>
<td class="number">10</td>
</tr>
</tbody>
</table>
<h2>Failures and fixes</h2>
<p>No failure stands on the record.</p>

<h2>Voids, waivers and removals</h2>
<p>There were none.</p>



<h2>Series of each object</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series">
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">seal</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="9.0 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    30
  </td>
  <td class="number">0</td>
  <td class="number">30</td>
  <td class="state passed">passed</td>
</tr>
</tbody>
</table>


<h2>Operating characteristic of the plan</h2>
<figure>
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the system&#39;s true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 50.4 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9219edaaaa" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9219edaaaa" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="50.4" y="187.792246" transform="rotate(-0 50.4 187.792246)">0.92</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 158.76 174.24 
L 158.76 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="158.76" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="158.76" y="187.792246" transform="rotate(-0 158.76 187.792246)">0.94</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 267.12 174.24 
L 267.12 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="267.12" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="267.12" y="187.792246" transform="rotate(-0 267.12 187.792246)">0.96</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 375.48 174.24 
L 375.48 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="375.48" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="375.48" y="187.792246" transform="rotate(-0 375.48 187.792246)">0.98</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability of the system (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m122517b740" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 212.94 174.24 
L 212.94 8.64 
L 50.4 8.64 
z
" clip-path="url(#pb9192a1d00)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 173.43002 
L 17.048573 173.270754 
L 42.975333 172.966699 
L 67.923844 172.580955 
L 91.912917 172.095794 
L 114.961365 171.49082 
L 137.088 170.74288 
L 158.311635 169.826057 
L 178.651083 168.711773 
L 198.125156 167.369034 
L 216.752667 165.764824 
L 234.552427 163.864689 
L 251.54325 161.63352 
L 267.743948 159.03654 
L 283.173333 156.040504 
L 297.850219 152.6151 
L 311.793417 148.734519 
L 325.02174 144.379158 
L 337.554 139.537383 
L 349.40901 134.20729 
L 360.605583 128.398349 
L 371.162531 122.13283 
L 381.098667 115.446878 
L 390.432802 108.391121 
L 399.18375 101.030682 
L 407.370323 93.444489 
L 415.011333 85.7238 
L 422.125594 77.969917 
L 428.731917 70.291081 
L 434.849115 62.798637 
L 440.496 55.602613 
L 445.691385 48.80692 
L 450.454083 42.504467 
L 454.802906 36.772515 
L 458.756667 31.668662 
L 462.334177 27.227805 
L 465.55425 23.460433 
L 468.435698 20.352501 
L 470.997333 17.867015 
L 473.257969 15.947301 
L 475.236417 14.521733 
L 476.95149 13.509524 
L 478.422 12.827002 
L 479.66676 12.393694 
L 480.704583 12.137516 
L 481.554281 11.998481 
L 482.234667 11.930527 
L 482.764552 11.901396 
L 483.16275 11.890847 
L 483.448073 11.887796 
L 483.639333 11.88715 
L 483.755344 11.887064 
L 483.814917 11.887059 
L 483.836865 11.887059 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="m03daf7e554" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#pb9192a1d00)">
     <use xlink:href="#m03daf7e554" x="212.94" y="166.122353" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#m03daf7e554" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.95 at 5% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pb9192a1d00">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    The greatest chance that a system of each true reliability passes the plan
    with no retest. It follows from the plan alone, not from the results.
  </figcaption>
</figure>
<section class="together">
  <h2>Checking this certificate</h2>
  <p>
    Run <code>campaign verify</code> on the original HTML or PDF file.
    It detects edits, computes the verdict again from the evidence that the file carries, and checks a signature
    if there is one. A digest is not a signature: confirm it, or the signer’s key, with the issuer,
    who can also tell you whether this certificate is still current.
  </p>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">33db0937541f2ca3c8461bb08db9a68267d1a3db96b8d286f06965588f0d9708</code></td></tr>
    <tr><th scope="row">Audit entry 2</th><td><code>e2a86f018564fd48895c9bcde14dc87a880bda1707fdac1035fb4afcde4d9850</code></td></tr>
  </table>
  <p class="note">
    The results relate only to the objects tested, in the configurations tested.
    Reproduce this certificate only in full.
  </p>
</section><section class="appendix">
  <h2>Appendix: the full record</h2>
<h3>Every trial</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Serial</th>
  <th>Lot</th>
  <th class="number">Value (N)</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-01</td>
<td class="text">A</td>
<td class="number">4.22</td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-02</td>
<td class="text">A</td>
<td class="number">3.80</td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-03</td>
<td class="text">A</td>
<td class="number">4.71</td>
</tr>
<tr>
<td class="number">4</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-04</td>
<td class="text">A</td>
<td class="number">5.39</td>
</tr>
<tr>
<td class="number">5</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-05</td>
<td class="text">A</td>
<td class="number">6.22</td>
</tr>
<tr>
<td class="number">6</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-06</td>
<td class="text">A</td>
<td class="number">5.06</td>
</tr>
<tr>
<td class="number">7</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-07</td>
<td class="text">A</td>
<td class="number">4.43</td>
</tr>
<tr>
<td class="number">8</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-08</td>
<td class="text">A</td>
<td class="number">4.23</td>
</tr>
<tr>
<td class="number">9</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-09</td>
<td class="text">A</td>
<td class="number">5.75</td>
</tr>
<tr>
<td class="number">10</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">A-10</td>
<td class="text">A</td>
<td class="number">6.87</td>
</tr>
<tr>
<td class="number">11</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-01</td>
<td class="text">B</td>
<td class="number">5.23</td>
</tr>
<tr>
<td class="number">12</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-02</td>
<td class="text">B</td>
<td class="number">3.87</td>
</tr>
<tr>
<td class="number">13</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-03</td>
<td class="text">B</td>
<td class="number">4.09</td>
</tr>
<tr>
<td class="number">14</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-04</td>
<td class="text">B</td>
<td class="number">6.82</td>
</tr>
<tr>
<td class="number">15</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-05</td>
<td class="text">B</td>
<td class="number">5.16</td>
</tr>
<tr>
<td class="number">16</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-06</td>
<td class="text">B</td>
<td class="number">3.50</td>
</tr>
<tr>
<td class="number">17</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-07</td>
<td class="text">B</td>
<td class="number">4.87</td>
</tr>
<tr>
<td class="number">18</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-08</td>
<td class="text">B</td>
<td class="number">3.92</td>
</tr>
<tr>
<td class="number">19</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-09</td>
<td class="text">B</td>
<td class="number">4.37</td>
</tr>
<tr>
<td class="number">20</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">B-10</td>
<td class="text">B</td>
<td class="number">4.49</td>
</tr>
<tr>
<td class="number">21</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-01</td>
<td class="text">C</td>
<td class="number">4.29</td>
</tr>
<tr>
<td class="number">22</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-02</td>
<td class="text">C</td>
<td class="number">5.53</td>
</tr>
<tr>
<td class="number">23</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-03</td>
<td class="text">C</td>
<td class="number">4.89</td>
</tr>
<tr>
<td class="number">24</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-04</td>
<td class="text">C</td>
<td class="number">4.40</td>
</tr>
<tr>
<td class="number">25</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-05</td>
<td class="text">C</td>
<td class="number">5.38</td>
</tr>
<tr>
<td class="number">26</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-06</td>
<td class="text">C</td>
<td class="number">5.85</td>
</tr>
<tr>
<td class="number">27</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-07</td>
<td class="text">C</td>
<td class="number">3.57</td>
</tr>
<tr>
<td class="number">28</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-08</td>
<td class="text">C</td>
<td class="number">4.71</td>
</tr>
<tr>
<td class="number">29</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-09</td>
<td class="text">C</td>
<td class="number">4.07</td>
</tr>
<tr>
<td class="number">30</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">seal</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">C-10</td>
<td class="text">C</td>
<td class="number">4.78</td>
</tr>
</tbody>
</table>
<h3>Source files</h3>
<table class="grid">
<thead><tr>
  <th class="number">Import</th>
  <th>File, and its SHA-256</th>
  <th>How it was read</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text">seals.csv
4d0d0d26e9ead4962c84d728284c1bce5bbd235e9f3f399697c2aebd135fccf9</td>
<td class="text">table, 30 rows gave 30 new trials (0 failures).
Columns: serial &#39;Sample&#39;, lot &#39;Lot&#39;, value &#39;Strength (N)&#39;.
Imported by quality-lead, 2026-12-25 02:33 UTC.</td>
</tr>
</tbody>
</table>
<p class="note">
  Digest of the full record, and of its export, up to audit entry 2:
  <code>e2a86f018564fd48895c9bcde14dc87a880bda1707fdac1035fb4afcde4d9850</code>
</p></section>  <p class="end label">End of certificate 200EA92A-01</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "e2a86f018564fd48895c9bcde14dc87a880bda1707fdac1035fb4afcde4d9850", "entry": 2}, "campaign": "lognormal", "declared_at": "2026-12-25T02:33:17+00:00", "format": 3, "issued_at": "2026-12-25T02:33:18+00:00", "lower_bound": 0.9999205485539044, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": null, "mttf_overall_bound": null, "number": "200EA92A-01", "objects": [{"copies": 1, "failed_when_closed": [], "name": "seal", "need": 1, "removed": false, "series": [{"rows": [{"at": 1798165997000000, "entry": 2, "first": 1, "lot": "A", "size": 1, "value": "4.22"}, {"at": 1798165997000000, "entry": 2, "first": 2, "lot": "A", "size": 1, "value": "3.80"}, {"at": 1798165997000000, "entry": 2, "first": 3, "lot": "A", "size": 1, "value": "4.71"}, {"at": 1798165997000000, "entry": 2, "first": 4, "lot": "A", "size": 1, "value": "5.39"}, {"at": 1798165997000000, "entry": 2, "first": 5, "lot": "A", "size": 1, "value": "6.22"}, {"at": 1798165997000000, "entry": 2, "first": 6, "lot": "A", "size": 1, "value": "5.06"}, {"at": 1798165997000000, "entry": 2, "first": 7, "lot": "A", "size": 1, "value": "4.43"}, {"at": 1798165997000000, "entry": 2, "first": 8, "lot": "A", "size": 1, "value": "4.23"}, {"at": 1798165997000000, "entry": 2, "first": 9, "lot": "A", "size": 1, "value": "5.75"}, {"at": 1798165997000000, "entry": 2, "first": 10, "lot": "A", "size": 1, "value": "6.87"}, {"at": 1798165997000000, "entry": 2, "first": 11, "lot": "B", "size": 1, "value": "5.23"}, {"at": 1798165997000000, "entry": 2, "first": 12, "lot": "B", "size": 1, "value": "3.87"}, {"at": 1798165997000000, "entry": 2, "first": 13, "lot": "B", "size": 1, "value": "4.09"}, {"at": 1798165997000000, "entry": 2, "first": 14, "lot": "B", "size": 1, "value": "6.82"}, {"at": 1798165997000000, "entry": 2, "first": 15, "lot": "B", "size": 1, "value": "5.16"}, {"at": 1798165997000000, "entry": 2, "first": 16, "lot": "B", "size": 1, "value": "3.50"}, {"at": 1798165997000000, "entry": 2, "first": 17, "lot": "B", "size": 1, "value": "4.87"}, {"at": 1798165997000000, "entry": 2, "first": 18, "lot": "B", "size": 1, "value": "3.92"}, {"at": 1798165997000000, "entry": 2, "first": 19, "lot": "B", "size": 1, "value": "4.37"}, {"at": 1798165997000000, "entry": 2, "first": 20, "lot": "B", "size": 1, "value": "4.49"}, {"at": 1798165997000000, "entry": 2, "first": 21, "lot": "C", "size": 1, "value": "4.29"}, {"at": 1798165997000000, "entry": 2, "first": 22, "lot": "C", "size": 1, "value": "5.53"}, {"at": 1798165997000000, "entry": 2, "first": 23, "lot": "C", "size": 1, "value": "4.89"}, {"at": 1798165997000000, "entry": 2, "first": 24, "lot": "C", "size": 1, "value": "4.40"}, {"at": 1798165997000000, "entry": 2, "first": 25, "lot": "C", "size": 1, "value": "5.38"}, {"at": 1798165997000000, "entry": 2, "first": 26, "lot": "C", "size": 1, "value": "5.85"}, {"at": 1798165997000000, "entry": 2, "first": 27, "lot": "C", "size": 1, "value": "3.57"}, {"at": 1798165997000000, "entry": 2, "first": 28, "lot": "C", "size": 1, "value": "4.71"}, {"at": 1798165997000000, "entry": 2, "first": 29, "lot": "C", "size": 1, "value": "4.07"}, {"at": 1798165997000000, "entry": 2, "first": 30, "lot": "C", "size": 1, "value": "4.78"}]}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.9999205485539044, "qualifications": [], "replaces": null, "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "variables", "law": "lognormal", "life": null, "lots": 3, "lower": "2", "measured_in": "N", "mission": null, "mtbf": null, "producer_risk": null, "reliability": "0.95", "retests": null, "risk": "0.05", "samples": 30, "shape": null, "test_multiple": null, "upper": null}, "retest_risk": 0.05, "uid": "200ea92a83daf9f9accfff4875de3161", "units": 30, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(6,1,3,'1EFE1FCB-01','Quality lead','5e873e44383e9e5007b67ac18becdaf5bbd84a8926dd96d72b424e579f460a65','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.5.0">
<title>Certificate 1EFE1FCB-01: two-stage</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.3em; padding-bottom: .5em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.qualifications h2 { margin: .8em 0 .2em; }
.qualifications ul, .qualifications p { margin: .2em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns { display: block; }
  .columns > * + * { margin-left: 0; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }
@media print {
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
}

.requirement, .appendix { margin-top: 2.5em; break-before: page; }
.requirement > h1, .appendix > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; overflow-wrap: anywhere;
}
.requirement h2 { margin-top: 1em; font-size: 1.1em; }
.requirement .result .verdict { font-size: 1.25em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 27%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .12em .9em .12em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }
.matrix .progress { white-space: normal; }
@page { @bottom-left { content: "Certificate 1EFE1FCB-01 (invented data)"; } }
</style>
</head>
<body class="">
<header>
  <div class="masthead">
    <b></b>
    <span>No. <b>1EFE1FCB-01</b> · issued 2026-12-25</span>
  </div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">two-stage</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted</p>
    <p>The tests met the requirement: reliability of at least 0.9 at 5% risk (95% confidence).</p>
  </section>
<section class="qualifications">
  <h2>Qualifications</h2>
  <p>None.</p>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.9</strong>
    <span class="note">at 5% agreed risk</span>
  </div>
  <div>
    <span class="label">Overall bound</span>
    <strong>0.9001</strong>
    <span class="note">one-sided, at 95% confidence</span>
  </div>
  <div>
    <span class="label">Trials</span>
    <strong>54</strong>
    <span class="note">with 1 failure</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
<tr><th scope="row">Campaign</th><td class="text">two-stage</td></tr>
<tr><th scope="row">Customer</th><td class="text">Not stated</td></tr>
<tr><th scope="row">Laboratory</th><td class="text">Not stated</td></tr>
<tr><th scope="row">Specification</th><td class="text">Not stated</td></tr>
<tr><th scope="row">One trial is</th><td class="text">Not stated</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-12-25;
    the requirement was declared on 2026-12-25
  </td>
</tr>
<tr><th scope="row">Units tested</th><td>Serials were not recorded</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when the first 31 trials of the current series have all passed, or when they hold one failure and all others up to trial 54 have passed, and every later failure has been fixed or waived.</td></tr>
<tr><th scope="row">Method</th><td>Two stages of n₁ and n trials. After the first, the lower bound is β^(1/r) for the run r. After the second, it is the R with R^n₁ + n₁(1 − R)·R^(n−1) = β; β is the risk.</td></tr><tr><th scope="row">Authorised by</th><td class="text">Quality lead, 2026-12-25 02:33 UTC</td></tr>
</table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>
        54 trials of 1 object:
        53 passes and 1 failure.
      </li>
      <li>1 series, of which 0 failed.</li>
      <li>0 fixes and 0 waivers.</li>
      <li>
        0 voided trials.
      </li>
    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
<p>With 95% confidence, the system&#39;s reliability is at least 0.9001.</p>  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li></ul>
</section><h2>Failures and fixes</h2>
<table>
<thead><tr>
  <th class="number">Trial</th>
  <th>Date</th>
  <th>Object</th>
  <th>What was seen</th>
  <th>Cause</th>
  <th>Fix</th>
</tr></thead>
<tbody>
<tr>
  <td class="number">1</td>
  <td class="nowrap">2026-12-25</td>
  <td class="name">
    valve<br>
    <span class="note nowrap">no. 1 of series 1</span>
  </td>
  <td class="text">Not stated</td>
  <td class="text">Not stated</td>
  <td class="text">None</td>
</tr>
</tbody>
</table>

<h2>Voids, waivers and removals</h2>
<p>There were none.</p>



<h2>Series of each object</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series">
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">valve</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="4.556 1"/><path d="M0.0 7H5.6" stroke="#e9b3af" stroke-width="9"/><path d="M300.0 0v14" stroke="#1b2733"/><path d="M2.8 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M2.8 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg></td>
  <td class="number">
    53
  </td>
  <td class="number">1</td>
  <td class="number">54</td>
  <td class="state passed">passed</td>
</tr>
</tbody>
</table>


<h2>Operating characteristic of the plan</h2>
<figure>
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the system&#39;s true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 77.49 174.24 
L 77.49 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9219edaaaa" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9219edaaaa" x="77.49" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="77.49" y="187.792246" transform="rotate(-0 77.49 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 212.94 174.24 
L 212.94 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="212.94" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="212.94" y="187.792246" transform="rotate(-0 212.94 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 348.39 174.24 
L 348.39 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="348.39" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="348.39" y="187.792246" transform="rotate(-0 348.39 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9219edaaaa" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability of the system (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m122517b740" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m122517b740" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 212.94 174.24 
L 212.94 8.64 
L 50.4 8.64 
z
" clip-path="url(#pb9192a1d00)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 173.846801 
L 15.209978 173.752941 
L 50.74393 173.428235 
L 74.257614 173.103529 
L 99.264788 172.616471 
L 122.927873 171.967059 
L 148.090548 170.992941 
L 171.913072 169.694118 
L 197.280393 167.745882 
L 226.315302 164.498824 
L 247.095031 161.251765 
L 263.35247 158.004706 
L 276.750922 154.757647 
L 288.177894 151.510588 
L 298.163341 148.263529 
L 307.049267 145.016471 
L 315.069351 141.769412 
L 322.390414 138.522353 
L 329.13578 135.275294 
L 335.39924 132.028235 
L 341.253838 128.781176 
L 346.757615 125.534118 
L 351.9575 122.287059 
L 356.892017 119.04 
L 361.59322 115.792941 
L 366.08811 112.545882 
L 370.399683 109.298824 
L 374.547732 106.051765 
L 378.549458 102.804706 
L 382.41995 99.557647 
L 386.172571 96.310588 
L 389.81926 93.063529 
L 393.370787 89.816471 
L 396.836961 86.569412 
L 400.226809 83.322353 
L 403.548725 80.075294 
L 406.810614 76.828235 
L 410.020012 73.581176 
L 413.184212 70.334118 
L 416.310377 67.087059 
L 419.405671 63.84 
L 422.477397 60.592941 
L 425.533153 57.345882 
L 428.581027 54.098824 
L 431.629845 50.851765 
L 434.689495 47.604706 
L 437.771373 44.357647 
L 440.889034 41.110588 
L 444.059156 37.863529 
L 447.303071 34.616471 
L 450.649314 31.369412 
L 454.138205 28.122353 
L 457.830871 24.875294 
L 461.829499 21.628235 
L 466.332845 18.381176 
L 469.457688 16.432941 
L 471.85463 15.134118 
L 473.934467 14.16 
L 475.547724 13.510588 
L 477.490336 12.861176 
L 479.400788 12.374118 
L 481.30595 12.049412 
L 483.84 11.887059 
" clip-path="url(#pb9192a1d00)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="m03daf7e554" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#pb9192a1d00)">
     <use xlink:href="#m03daf7e554" x="212.94" y="166.122353" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#m03daf7e554" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 5% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="pb9192a1d00">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    The greatest chance that a system of each true reliability passes the plan
    with no retest. It follows from the plan alone, not from the results.
  </figcaption>
</figure>
<section class="together">
  <h2>Checking this certificate</h2>
  <p>
    Run <code>campaign verify</code> on the original HTML or PDF file.
    It detects edits, computes the verdict again from the evidence that the file carries, and checks a signature
    if there is one. A digest is not a signature: confirm it, or the signer’s key, with the issuer,
    who can also tell you whether this certificate is still current.
  </p>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">5e873e44383e9e5007b67ac18becdaf5bbd84a8926dd96d72b424e579f460a65</code></td></tr>
    <tr><th scope="row">Audit entry 2</th><td><code>2e90a328c910886391e253819fb39cb9601690b4075e72a4ed3a4a9a2e5c1763</code></td></tr>
  </table>
  <p class="note">
    The results relate only to the objects tested, in the configurations tested.
    Reproduce this certificate only in full.
  </p>
</section><section class="appendix">
  <h2>Appendix: the full record</h2>
<h3>Every trial</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
</tr>
<tr>
<td class="number">2–54</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">53 passes</td>
</tr>
</tbody>
</table>
<p class="note">
  Digest of the full record, and of its export, up to audit entry 2:
  <code>2e90a328c910886391e253819fb39cb9601690b4075e72a4ed3a4a9a2e5c1763</code>
</p></section>  <p class="end label">End of certificate 1EFE1FCB-01</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "2e90a328c910886391e253819fb39cb9601690b4075e72a4ed3a4a9a2e5c1763", "entry": 2}, "campaign": "two-stage", "declared_at": "2026-12-25T02:33:18+00:00", "format": 3, "issued_at": "2026-12-25T02:33:18+00:00", "lower_bound": 0.9001064727961018, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": null, "mttf_overall_bound": null, "number": "1EFE1FCB-01", "objects": [{"copies": 1, "failed_when_closed": [], "name": "valve", "need": 1, "removed": false, "series": [{"failures": [{"position": 1, "trial": 1, "waived": false}], "trials": 54}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.9001064727961018, "qualifications": [], "replaces": null, "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "two-stage", "life": null, "lower": null, "measured_in": null, "mission": null, "mtbf": null, "producer_risk": null, "reliability": "0.9", "retests": null, "risk": "0.05", "samples": null, "shape": null, "test_multiple": null, "upper": null}, "retest_risk": 0.05, "uid": "1efe1fcb5bb43dd5e46c3bcada195b96", "units": 0, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(7,1,2,'09EA3C25-01','Quality lead','1086df3f86acc35640d27ec0d56ec02de2a0dadba07e9e799ee7c6d1e6578728','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.5.0">
<title>Certificate 09EA3C25-01: listed</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.3em; padding-bottom: .5em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.qualifications h2 { margin: .8em 0 .2em; }
.qualifications ul, .qualifications p { margin: .2em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns { display: block; }
  .columns > * + * { margin-left: 0; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }
@media print {
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
}

.requirement, .appendix { margin-top: 2.5em; break-before: page; }
.requirement > h1, .appendix > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; overflow-wrap: anywhere;
}
.requirement h2 { margin-top: 1em; font-size: 1.1em; }
.requirement .result .verdict { font-size: 1.25em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 27%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .12em .9em .12em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }
.matrix .progress { white-space: normal; }
@page { @bottom-left { content: "Certificate 09EA3C25-01 (invented data)"; } }
</style>
</head>
<body class="">
<header>
  <div class="masthead">
    <b></b>
    <span>No. <b>09EA3C25-01</b> · issued 2026-12-25</span>
  </div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">listed</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted</p>
    <p>Each of the 2 requirements met its test plan.</p>
  </section>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<section class="qualifications">
  <h2>Qualifications</h2>
  <p>None.</p>
</section>
<table class="facts">
  <tr><th scope="row">Programme</th><td class="text">listed</td></tr>
  <tr><th scope="row">Customer</th><td class="text">Not stated</td></tr>
  <tr><th scope="row">Laboratory</th><td class="text">Not stated</td></tr>
  <tr><th scope="row">Specification</th><td class="text">Not stated</td></tr>
  <tr><th scope="row">Test dates</th><td class="text">2026-12-25</td></tr>
<tr><th scope="row">Authorised by</th><td class="text">Quality lead, 2026-12-25 02:33 UTC</td></tr>
</table>
<h2>Requirements</h2>
<table class="matrix">
<thead><tr>
  <th>Requirement</th>
  <th>Target, at confidence</th>
  <th>Plan</th>
  <th class="number">Progress</th>
  <th class="number">Bound</th>
  <th>Verdict</th>
  <th>Qualifications</th>
</tr></thead>
<tbody>
<tr>
  <td class="text"><a href="#requirement-1">HOT</a> Hot soak (invented)</td>
  <td>3 of 3 must pass; bound at 90%</td>
  <td>no failure</td>
  <td class="number progress">3 of 3</td>
  <td class="number">0.4641</td>
  <td class="state accepted">Accepted</td>
  <td>none</td>
</tr>
<tr>
  <td class="text"><a href="#requirement-2">VIB</a> Vibration (invented)</td>
  <td>0.97 at 50%</td>
  <td>no failure</td>
  <td class="number progress">23 of 23</td>
  <td class="number">0.9703</td>
  <td class="state accepted">Accepted</td>
  <td>none</td>
</tr>
</tbody>
</table>
<p class="note">
  Each bound is one-sided, and rests on that requirement’s whole record. Until a plan is complete, its bound may be
  provisional. If any one requirement falls short, the chance that the programme is accepted is at most that
  requirement’s own risk. A retest can raise that risk above the agreed one; its section gives the figure. No claim is
  made about the chance that one unit meets them all.
</p><section class="together">
  <h2>Checking this certificate</h2>
  <p>
    Run <code>campaign verify</code> on the original HTML or PDF file.
    It detects edits, computes the verdict again from the evidence that the file carries, and checks a signature
    if there is one. A digest is not a signature: confirm it, or the signer’s key, with the issuer,
    who can also tell you whether this certificate is still current.
  </p>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">1086df3f86acc35640d27ec0d56ec02de2a0dadba07e9e799ee7c6d1e6578728</code></td></tr>
    <tr><th scope="row">Audit entry 1</th><td><code>71850b2ea548dd78e41e6609ef943c09d2e399e260a75eb2bd0fb07c247e38dc</code></td></tr>
  </table>
  <p class="note">
    The results relate only to the objects tested, in the configurations tested.
    Reproduce this certificate only in full.
  </p>
</section><section class="requirement" id="requirement-1">
<h1>HOT: Hot soak (invented)</h1>
<section class="result accepted">
  <p class="verdict">Accepted</p>
  <p>The tests met the requirement of 3 trials with no failure. The whole record shows a reliability of at least 0.4641, with 90% confidence.</p>
</section>
<section class="qualifications">
  <h2>Qualifications</h2>
  <p>None.</p>
</section><div class="figures">
  <div>
    <span class="label">Required passes</span>
    <strong>3 of 3</strong>
    <span class="note">no reliability was required</span>
  </div>
  <div>
    <span class="label">Lower bound</span>
    <strong>0.4641</strong>
    <span class="note">one-sided, at 90% confidence</span>
  </div>
  <div>
    <span class="label">Trials</span>
    <strong>3</strong>
    <span class="note">with 0 failures</span>
  </div>
</div>
<table class="facts"><tr><th scope="row">Campaign</th><td class="text">listed/HOT</td></tr>
<tr><th scope="row" class="text">Requirement</th><td class="text">All must pass</td></tr>
<tr><th scope="row" class="text">Test method</th><td class="text">Clause 4.1</td></tr>
<tr><th scope="row" class="text">Risk class</th><td class="text">2</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-12-25;
    the requirement was declared on 2026-12-25
  </td>
</tr>
<tr><th scope="row">Units tested</th><td>3 distinct units, by serial</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has passed 3 trials in a row from the start of its current series, and every later failure has been fixed or waived. Passing at the first attempt shows a reliability of at least 0.4641 at 90% confidence.</td></tr>
<tr><th scope="row">Method</th><td>Success run (stopped binomial). The lower bound is β^(1/n), with n the shortest run; β is the risk.</td></tr></table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>
        3 trials of 1 object:
        3 passes and 0 failures.
      </li>
      <li>1 series, of which 0 failed.</li>
      <li>0 fixes and 0 waivers.</li>
      <li>
        0 voided trials.
      </li>
    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
<p>With 90% confidence, the system&#39;s reliability is at least 0.4641.</p>  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li></ul>
</section><h2>Failures and fixes</h2>
<p>No failure stands on the record.</p>

<h2>Voids, waivers and removals</h2>
<p>There were none.</p>



<h2>Series of each object</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series">
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">sample</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="99.0 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    3
  </td>
  <td class="number">0</td>
  <td class="number">3</td>
  <td class="state passed">passed</td>
</tr>
</tbody>
</table>


</section><section class="requirement" id="requirement-2">
<h1>VIB: Vibration (invented)</h1>
<section class="result accepted">
  <p class="verdict">Accepted</p>
  <p>The tests met the requirement: reliability of at least 0.97 at 50% risk (50% confidence).</p>
</section>
<section class="qualifications">
  <h2>Qualifications</h2>
  <p>None.</p>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.97</strong>
    <span class="note">at 50% agreed risk</span>
  </div>
  <div>
    <span class="label">Lower bound</span>
    <strong>0.9703</strong>
    <span class="note">one-sided, at 50% confidence</span>
  </div>
  <div>
    <span class="label">Trials</span>
    <strong>23</strong>
    <span class="note">with 0 failures</span>
  </div>
</div>
<table class="facts"><tr><th scope="row">Campaign</th><td class="text">listed/VIB</td></tr>
<tr><th scope="row" class="text">Requirement</th><td class="text">R97 C50</td></tr>
<tr><th scope="row" class="text">Test method</th><td class="text">Clause 4.2</td></tr>
<tr><th scope="row" class="text">Risk class</th><td class="text">1</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-12-25;
    the requirement was declared on 2026-12-25
  </td>
</tr>
<tr><th scope="row">Units tested</th><td>23 distinct units, by serial</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has passed 23 trials in a row from the start of its current series, and every later failure has been fixed or waived.</td></tr>
<tr><th scope="row">Method</th><td>Success run (stopped binomial). The lower bound is β^(1/n), with n the shortest run; β is the risk.</td></tr></table>
<div class="columns together">
  <section>
    <h2>Observed</h2>
    <ul>
      <li>
        23 trials of 1 object:
        23 passes and 0 failures.
      </li>
      <li>1 series, of which 0 failed.</li>
      <li>0 fixes and 0 waivers.</li>
      <li>
        0 voided trials.
      </li>
    </ul>
  </section>
  <section>
    <h2>Inferred</h2>
<p>With 50% confidence, the system&#39;s reliability is at least 0.9703.</p>  </section>
</div>
<section class="together">
  <h2>Assumptions</h2>
  <ul><li>Trials are independent of one another and representative of real use.</li><li>Objects fail independently, and the system needs all of them.</li><li>An object&#39;s reliability is constant within a series.</li></ul>
</section><h2>Failures and fixes</h2>
<p>No failure stands on the record.</p>

<h2>Voids, waivers and removals</h2>
<p>There were none.</p>



<h2>Series of each object</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series">
<thead><tr>
  <th>Object</th>
  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">sample</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.043 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    23
  </td>
  <td class="number">0</td>
  <td class="number">23</td>
  <td class="state passed">passed</td>
</tr>
</tbody>
</table>


</section><section class="appendix">
  <h1>Appendix: the full record</h1>
<h2>Record of HOT</h2>
<h3>Every trial</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Serial</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-01</td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-02</td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-03</td>
</tr>
</tbody>
</table>
<h3>Source files</h3>
<table class="grid">
<thead><tr>
  <th class="number">Import</th>
  <th>File, and its SHA-256</th>
  <th>How it was read</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text">verification-results.csv
51fbe672c7bf7c78789e0a8adeac4f5238ccd03d5daaa0a7d9a12391013b71cc</td>
<td class="text">table, 3 rows gave 3 new trials (0 failures).
Columns: outcome &#39;HOT&#39;, serial &#39;Serial&#39;.
Imported by quality-lead, 2026-12-25 02:33 UTC.</td>
</tr>
</tbody>
</table>
<p class="note">
  Digest of the full record, and of its export, up to audit entry 2:
  <code>583e1d294b5a439fc09ba25efd85c037bb87175835d7cd15041e5b73aa34b254</code>
</p><h2>Record of VIB</h2>
<h3>Every trial</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Serial</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-01</td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-02</td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-03</td>
</tr>
<tr>
<td class="number">4</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-04</td>
</tr>
<tr>
<td class="number">5</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-05</td>
</tr>
<tr>
<td class="number">6</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-06</td>
</tr>
<tr>
<td class="number">7</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-07</td>
</tr>
<tr>
<td class="number">8</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-08</td>
</tr>
<tr>
<td class="number">9</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-09</td>
</tr>
<tr>
<td class="number">10</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-10</td>
</tr>
<tr>
<td class="number">11</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-11</td>
</tr>
<tr>
<td class="number">12</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-12</td>
</tr>
<tr>
<td class="number">13</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-13</td>
</tr>
<tr>
<td class="number">14</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-14</td>
</tr>
<tr>
<td class="number">15</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-15</td>
</tr>
<tr>
<td class="number">16</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-16</td>
</tr>
<tr>
<td class="number">17</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-17</td>
</tr>
<tr>
<td class="number">18</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-18</td>
</tr>
<tr>
<td class="number">19</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-19</td>
</tr>
<tr>
<td class="number">20</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-20</td>
</tr>
<tr>
<td class="number">21</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-21</td>
</tr>
<tr>
<td class="number">22</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-22</td>
</tr>
<tr>
<td class="number">23</td>
<td class="text short">2026-12-25 02:33 UTC</td>
<td class="text">sample</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">V-23</td>
</tr>
</tbody>
</table>
<h3>Source files</h3>
<table class="grid">
<thead><tr>
  <th class="number">Import</th>
  <th>File, and its SHA-256</th>
  <th>How it was read</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text">verification-results.csv
51fbe672c7bf7c78789e0a8adeac4f5238ccd03d5daaa0a7d9a12391013b71cc</td>
<td class="text">table, 23 rows gave 23 new trials (0 failures).
Columns: outcome &#39;VIB&#39;, serial &#39;Serial&#39;.
Imported by quality-lead, 2026-12-25 02:33 UTC.</td>
</tr>
</tbody>
</table>
<p class="note">
  Digest of the full record, and of its export, up to audit entry 2:
  <code>7081d04bf74821a7a3d30914888514695a10232b4a643a0dd47a0dd5c1827ad7</code>
</p></section>  <p class="end label">End of certificate 09EA3C25-01</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "71850b2ea548dd78e41e6609ef943c09d2e399e260a75eb2bd0fb07c247e38dc", "entry": 1}, "format": 3, "issued_at": "2026-12-25T02:33:19+00:00", "number": "09EA3C25-01", "programme": "listed", "qualifications": [], "replaces": null, "requirements": [{"campaign": "listed/HOT", "declared_at": "2026-12-25T02:33:18+00:00", "description": "Hot soak (invented)", "format": 3, "id": "HOT", "lower_bound": 0.46415888336127786, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": null, "mttf_overall_bound": null, "objects": [{"copies": 1, "failed_when_closed": [], "name": "sample", "need": 1, "removed": false, "series": [{"failures": [], "trials": 3}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.46415888336127786, "qualifications": [], "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "zero-failures", "life": null, "lower": null, "measured_in": null, "mission": null, "mtbf": null, "producer_risk": null, "reliability": null, "retests": null, "risk": "0.1", "samples": null, "shape": null, "test_multiple": null, "trials": 3, "upper": null}, "retest_risk": 0.1, "units": 3, "verdict": "accepted"}, {"campaign": "listed/VIB", "declared_at": "2026-12-25T02:33:18+00:00", "description": "Vibration (invented)", "format": 3, "id": "VIB", "lower_bound": 0.9703127527497981, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": null, "mttf_overall_bound": null, "objects": [{"copies": 1, "failed_when_closed": [], "name": "sample", "need": 1, "removed": false, "series": [{"failures": [], "trials": 23}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.9703127527497981, "qualifications": [], "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "zero-failures", "life": null, "lower": null, "measured_in": null, "mission": null, "mtbf": null, "producer_risk": null, "reliability": "0.97", "retests": null, "risk": "0.5", "samples": null, "shape": null, "test_multiple": null, "trials": 23, "upper": null}, "retest_risk": 0.5, "units": 23, "verdict": "accepted"}], "uid": "09ea3c25eefb7173d0a8d615cddfb515", "verdict": "accepted"}</script>
</body>
</html>','{"b28ffec73bc65b0c192e594e67d14512": 2, "114193526a38ad4c214bb9984bedde27": 2}');
INSERT INTO "certificates" VALUES(1,4,14,'TR-0001','Quality lead','34c1f8af0937611e8879c68a1db4819e512dd302daa8553ae0a1d7d1b1ea6150','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.6.0">
<title>Certificate TR-0001: pumps</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.2em; padding-bottom: .6em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.letterhead { align-items: flex-end; }
.letterhead img { flex: none; max-width: 13em; max-height: 4.6em; margin-right: 1.1em; }
.issuer { flex: 1 1 0; min-width: 0; overflow-wrap: anywhere; }
.issuer b { color: var(--blue); font-size: 1.2em; }
.issuer b, .issuer span { display: block; line-height: 1.25; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.reservations h2 { margin: .7em 0 .2em; }
.reservations ul { margin: .2em 0; }
.reservations p { margin: .8em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}
.result + .facts, .warning + .facts, .reservations + .facts, .matrix { margin-top: 1em; }

.scope { margin-top: .8em; }
.signed { display: flex; margin: .9em 0 .6em; }
.signed > div:first-child { flex: 1 1 0; min-width: 0; padding-right: 1.5em; }
.signed span, .signed b { display: block; }
.signed b { font-size: 1.15em; }
/* The size of the stamp in campaign/reporting/signatures/stamps.py. */
.signed .room { flex: none; width: 250pt; max-width: 100%; border-bottom: 1px solid var(--ink); }
#signature { height: 45pt; }

.method p { margin: .3em 0; }
.method + .method { margin-top: .7em; }
.formulas, .symbol { font-family: Cambria, "Times New Roman", "Liberation Serif", serif; font-size: 1.12em; }
.formulas span { display: inline-block; margin: 0 1em 0 1.5em; font-size: 1.15em; }
.formulas i { padding-right: .06em; }
sup, sub { font-size: .72em; line-height: 0; }
.checking li { margin: .2em 0; }

.record, .requirements { margin-top: 2em; }
.record > h1, .requirements > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; break-after: avoid;
}
.requirement { margin-top: 1.4em; }
.requirement h2 { margin-top: 1em; font-size: 1.05em; }
.requirement h2.title { margin: 0; color: var(--ink); font-size: 1.3em; overflow-wrap: anywhere; }
.requirement .result { margin-top: .4em; padding: .5em .9em; }
.requirement .result .verdict { font-size: 1.15em; }
.requirement .figures { margin: .6em 0; }
.requirement .figures strong { font-size: 1.3em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 25%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.matrix .progress { white-space: normal; }
.matrix .continued td { border-bottom: 0; }
.matrix .explanation { padding: .3em .8em; border-left: 3px solid var(--amber); background: var(--wash); }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .1em .9em .1em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns, .letterhead, .signed { display: block; }
  .letterhead > :last-child { padding: .5em 0 0; text-align: left; white-space: normal; }
  .columns > * + * { margin-left: 0; }
  .facts th { width: 8.5em; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; line-height: 1.38; }
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
  :is(.record, .curve, .growth) .chart { width: 80%; margin: 0 auto; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}
@page { @bottom-left { content: "Certificate TR-0001 (invented data)"; } }
</style>
</head>
<body class="">
<header>
<div class="masthead letterhead">
<img src="data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAADwAAAAUCAIAAABeYcl+AAAANElEQVR4nO3OwQ0AMAjEsIPJO3p34BGEFE/gSl6u6e3AhGmKaYppimmKaYppimmKaYppygc57ACojHdWOgAAAABJRU5ErkJggg==" alt="Logo of the laboratory">  <div class="issuer">
    <b>Invented laboratory</b>
<span class="note text">Example street 1</span>  </div>
  <div>  Certificate No. <b>TR-0001</b><br>
  <span class="note">Issued 2026-12-25</span>
<br><span class="note">Replaces B22C5AD7-03</span></div>
</div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">Pump station</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted after 1 retest</p>
<p>The test for a reliability of 0.9 was passed. But with every failure counted, the record does not show that level.</p><p>The whole record shows a reliability of at least 0.8370 at 90% confidence. That is less than the required 0.9. That holds even if the fix changed nothing.</p>  </section>
<section class="reservations">
  <h2>Reservations</h2>
  <ul>
    <li>1 earlier series of &#39;valve&#39; had 1 failure. The record gives no cause. Fix: &#39;New seal material&#39;. <span class="note">See “Failures and fixes”.</span></li>
    <li>1 failure was waived: accepted with a reason, as needing no new fix. <span class="note">See “Voids, waivers and removals”.</span></li>
    <li>56 trials are dated before the requirement was declared, on 2026-12-20. <span class="note">See “Conduct of the tests”.</span></li>
  </ul>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.9</strong>
    <span class="note">at 10% risk</span>
  </div>
  <div>
    <span class="label">Reliability shown</span>
    <strong>0.8370</strong>
    <span class="note">lower bound at 90% confidence</span>
  </div>
  <div>
    <span class="label">Trials</span>
    <strong>56</strong>
    <span class="note">with 2 failures</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
  <tr><th scope="row">Campaign</th><td class="text">pumps</td></tr>
<tr><th scope="row">Customer</th><td class="text">Water utility</td></tr>
<tr><th scope="row">Tested by</th><td class="text">bench-2</td></tr>
<tr><th scope="row">Specification</th><td class="text">Clause 4</td></tr>
<tr><th scope="row">One trial is</th><td class="text">One start</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has passed its required trials in a row.</td></tr>
<tr><th scope="row">Method</th><td>Success run (binomial test with no failure allowed)</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-03-02 to 2026-03-21.
    The requirement was declared on 2026-12-20.
  </td>
</tr>
<tr>
  <th scope="row">Observed</th>
  <td>56 trials of 4 objects: 54 passes and 2 failures. 1 fix was made, and 1 series failed. 1 waiver was given. Not counted here: 2 voided trials (0 failures). The result does not cover 1 removed object. The serial numbers show 36 units; 20 trials had no serial number.</td>
</tr></table>
<section class="together">
  <p class="note scope">
    Reliability is the chance that all the objects work in one trial. “At 90% confidence” means that such a test has a risk of at most 10% of giving a figure that is too high.
    The result applies only to the design and the test conditions stated here. It does not promise that every unit
    will work.
  </p>
<div class="signed">
  <div>
    <span class="label">Authorised by</span>
    <b class="text">Quality lead</b>
    <span class="note">2026-12-25 08:59 UTC</span>
  </div>
  <div class="room"><span class="label">Signature</span><div id="signature"></div></div>
</div></section><h2>What else the results show</h2>
<p>The object with the lowest bound is pump.</p><p>With 90% confidence, the mean time to failure under the declared threats is at least 74.692 steps.</p><p>Each retest is another chance to pass by luck. If the fix changed nothing, a design below the requirement could pass in this way 26.1% of the time. The agreed risk is 10%.</p><h2>Failures and fixes</h2><table>
<thead><tr>
  <th class="number">Trial</th>
  <th>Date</th>
  <th>Object</th>
  <th>What was seen</th>
  <th>Cause</th>
  <th>Fix</th>
</tr></thead>
<tbody>
<tr>
  <td class="number">58</td>
  <td class="nowrap">2026-03-21</td>
  <td class="name">
pump<br>    <span class="note nowrap">no. 23 of series 1, late</span>
  </td>
  <td class="text">Stall</td>
  <td class="text">Not stated</td>
  <td class="text">None: waived</td>
</tr>
<tr>
  <td class="number">12</td>
  <td class="nowrap">2026-03-04</td>
  <td class="name">
valve<br>    <span class="note nowrap">no. 6 of series 1</span>
  </td>
  <td class="text">Leak at the stem
Serial 00706</td>
  <td class="text">Not stated</td>
  <td class="text">New seal material</td>
</tr>
</tbody>
</table>
<h2>Voids, waivers and removals</h2>
<p class="note">A void takes an invalid trial out of the count. A waiver accepts a failure with no fix.</p>
<table>
<thead><tr>
  <th>Date</th><th>Object</th><th>Correction</th><th>Reason</th><th>By</th>
</tr></thead>
<tbody>
<tr>
  <td class="nowrap">2026-12-20</td>
<td class="name">valve</td>  <td>2 passes voided (trials 51 to 52)</td>
  <td class="text">Typed 16 for 14</td>
  <td>bench-2</td>
</tr>
<tr>
  <td class="nowrap">2026-12-20</td>
<td class="name">pump</td>  <td>Failure waived (trial 58)</td>
  <td class="text">Deliberate overload</td>
  <td>bench-2</td>
</tr>
<tr>
  <td class="nowrap">2026-12-20</td>
<td class="name">sensor</td>  <td>Removed from the system</td>
  <td class="text">Dropped</td>
  <td>bench-2</td>
</tr>
</tbody>
</table>

<h2>Conduct of the tests</h2>
<p>
  The requirement was declared on 2026-12-20, and the first trial is dated
  2026-03-02. This record cannot show that the plan was chosen before those results were known.
</p>
<h2>Method</h2>
<div class="together method">
  <p><b>Success run (binomial test with no failure allowed)</b></p>
  <p class="formulas"><span><i>R</i> = min <i>B</i>(<i>β</i><sup>1/<i>n</i></sup>)<sup><i>ρ</i></sup></span></p>
  <p class="note">
    Here
    <span class="symbol"><i>R</i></span> is the lower bound on the reliability;
    <span class="symbol"><i>β</i></span> is the risk (1 minus the confidence);
    <span class="symbol"><i>n</i></span> is an object&#39;s number of passes in a row;
    <span class="symbol"><i>ρ</i></span> is its usage;
    <span class="symbol"><i>B</i>(<i>p</i>)</span> is the chance that enough of its copies work, if each has the reliability p.
    
  </p>
</div>
<p>After a fix, a new series of trials starts from zero. A failure that comes after the required trials must be fixed, or waived with a reason.</p><p>The figure for the whole record counts only the planned trials of the last series, and it is lowered to allow for the earlier series.</p><p>The figure for the whole record is never higher than the usual bound from the totals of the series, with waived failures counted.</p><section class="together">
  <h2>Assumptions</h2>
  <ul>
<li>The trials are independent of one another, and they represent real use.</li><li>The reliability does not change during a series of trials.</li><li>The objects fail independently of one another, and the system needs all of them.</li><li>A trial tests one copy. The copies of an object are alike and share no cause of failure, and the switch-over to a spare works. The switch is covered only if it is tested as an object of its own.</li><li>No object is in use more often than stated, and an object that is not in use causes no failure.</li><li>Threats come one at a time at the stated rates, and each trial of a defence is one such threat.</li>  </ul>
</section><h2>Chance of passing the plan (operating characteristic)</h2>
<figure class="curve">
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 125.173017 174.24 
L 125.173017 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m3586ae9440" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m3586ae9440" x="125.173017" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="125.173017" y="187.792246" transform="rotate(-0 125.173017 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 244.728678 174.24 
L 244.728678 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="244.728678" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="244.728678" y="187.792246" transform="rotate(-0 244.728678 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 364.284339 174.24 
L 364.284339 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="364.284339" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="364.284339" y="187.792246" transform="rotate(-0 364.284339 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="mece366f2be" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 244.728678 174.24 
L 244.728678 8.64 
L 50.4 8.64 
z
" clip-path="url(#p9b6f6620c3)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 172.647044 
L 2.214498 172.616471 
L 50.4 171.967059 
L 94.312672 170.992941 
L 125.160608 169.694118 
L 158.379993 167.745882 
L 196.80345 164.498824 
L 224.497999 161.251765 
L 246.230345 158.004706 
L 264.151325 154.757647 
L 279.419598 151.510588 
L 292.732329 148.263529 
L 304.542247 145.016471 
L 315.16029 141.769412 
L 324.809382 138.522353 
L 333.654889 135.275294 
L 341.822919 132.028235 
L 349.411873 128.781176 
L 356.500036 125.534118 
L 363.150722 122.287059 
L 369.415877 119.04 
L 375.338656 115.792941 
L 380.955304 112.545882 
L 386.296563 109.298824 
L 391.388737 106.051765 
L 396.254507 102.804706 
L 400.91357 99.557647 
L 405.383143 96.310588 
L 409.678365 93.063529 
L 413.812617 89.816471 
L 417.797787 86.569412 
L 421.644481 83.322353 
L 425.362209 80.075294 
L 428.959524 76.828235 
L 432.44415 73.581176 
L 435.823086 70.334118 
L 439.102696 67.087059 
L 442.288778 63.84 
L 445.386638 60.592941 
L 448.401135 57.345882 
L 451.336738 54.098824 
L 454.197562 50.851765 
L 456.987407 47.604706 
L 459.709787 44.357647 
L 462.36796 41.110588 
L 464.964952 37.863529 
L 467.50358 34.616471 
L 469.986467 31.369412 
L 472.416062 28.122353 
L 474.794658 24.875294 
L 477.124398 21.628235 
L 479.407295 18.381176 
L 480.755339 16.432941 
L 481.645237 15.134118 
L 482.308122 14.16 
L 482.747909 13.510588 
L 483.186003 12.861176 
L 483.513471 12.374118 
L 483.731261 12.049412 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="me80deb3b02" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#p9b6f6620c3)">
     <use xlink:href="#me80deb3b02" x="244.728678" y="158.004706" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#me80deb3b02" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 10% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="p9b6f6620c3">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    For each true reliability, the curve gives the highest chance of passing this plan
    with no retest. The curve depends only on the plan, and not on the results.
  </figcaption>
</figure>
<section class="together checking">
  <h2>How to check this certificate</h2>
  <ol>
    <li>
      <b>In a PDF reader.</b> A signed PDF shows “Digitally signed” in the place for the signature. Click it, or open
      the reader’s signature panel. The reader must say that the file has not changed since it was signed. It calls the
      signer unknown until you tell it to trust the laboratory’s key. Ask the laboratory for the fingerprint of that
      key, and compare.
    </li>
    <li>
      <b>With the program campaign.</b> Run <code>campaign verify FILE</code> on the original PDF or HTML file. It finds
      edits, checks any signature, and calculates the verdict again from the data in the file.
    </li>
    <li>
      <b>With the laboratory.</b> Only the laboratory knows whether this certificate is still current. If the file is
      not signed, ask the laboratory to confirm the digest below, which identifies this file.
    </li>
  </ol>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">34c1f8af0937611e8879c68a1db4819e512dd302daa8553ae0a1d7d1b1ea6150</code></td></tr>
    <tr><th scope="row">Audit entry 13</th><td><code>efb9fa3559b503ddce0e5f523240fc5d235874ab10f7be0b8a23f09546c55194</code></td></tr>
  </table>
  <p class="note">Reproduce this certificate only in full.</p>
</section><section class="record">
  <h1>The record</h1>
<h2>Spares and usage</h2>
<p class="note">The system needs every block, from left to right. Boxes above one another are copies of one object.</p>
<div class="blocks"><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>pump</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>valve</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="22" y="18" width="76" height="16" fill="#fff" stroke="#55636f"/>
<rect x="36" y="12" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
<rect x="36" y="28" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>Резерв</b><span class="note">1 of 2 needed, in use 50%</span></div></div>
<p>
  A single copy that is always in use would need 22 trials.
  Spares and usage saved
  17 trials in all. This depends on the assumptions above.
</p>
<table>
<thead><tr>
  <th>Object</th>
  <th class="number">Copies</th>
  <th class="number">Needed</th>
  <th class="number">Usage</th>
  <th class="number">Required run</th>
  <th class="number">Trials saved</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">Резерв</td>
  <td class="number">2</td>
  <td class="number">1</td>
  <td class="number">0.5</td>
  <td class="number">5</td>
  <td class="number">17</td>
</tr>
</tbody>
</table>
<h2>Threats and their defences</h2>
<table>
<thead><tr>
  <th>Defence</th>
  <th class="number">Threat''s probability in a step</th>
  <th class="number">Run</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">Резерв</td>
  <td class="number">0.02</td>
  <td class="number">5</td>
</tr>
</tbody>
</table>
<h2>Series of trials</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series together">
<thead><tr>
<th>Object</th>  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">pump</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.043 1"/><path d="M287.0 7H300.0" stroke="#e9b3af" stroke-width="9"/><path d="M287.0 0v14" stroke="#1b2733"/><path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg></td>
  <td class="number">
    22
  </td>
  <td class="number">1</td>
  <td class="number">22</td>
  <td class="state passed">passed</td>
</tr>
<tr class="continued">
  <td class="name">valve</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H81.8" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M68.2 7H81.8" stroke="#e9b3af" stroke-width="9"/><path d="M300.0 0v14" stroke="#1b2733"/><path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/><path d="M93.8 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg></td>
  <td class="number">
    5
  </td>
  <td class="number">1</td>
  <td class="number">22</td>
  <td class="state failed">failed</td>
</tr>
<tr>
  <td class="name"></td>
  <td class="number">2</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    22
  </td>
  <td class="number">0</td>
  <td class="number">22</td>
  <td class="state passed">passed</td>
</tr>
<tr>
  <td class="name">Резерв</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="59.0 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    5
  </td>
  <td class="number">0</td>
  <td class="number">5</td>
  <td class="state passed">passed</td>
</tr>
<tr>
  <td class="name">sensor <i>(removed)</i></td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    0
  </td>
  <td class="number">0</td>
  <td class="number">22</td>
  <td class="state open">open</td>
</tr>
</tbody>
</table>

<div class="appendix"><h3>Every trial</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Serial</th>
  <th class="number">Duration</th>
  <th>Note</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00601</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00701</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00602</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">4</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00702</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">5</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00603</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">6</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00703</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">7</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00604</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">8</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00704</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">9</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00605</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">10</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00705</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">11</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00606</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">12</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text">00706</td>
<td class="number"></td>
<td class="text">Leak at the stem</td>
</tr>
<tr>
<td class="number">13</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00607</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">14</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00707</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">15</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00608</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">16</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00708</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">17</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00609</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">18</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00709</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">19</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00610</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">20</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00710</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">21</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00611</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">22</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00711</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">23</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00612</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">24</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00712</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">25</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00613</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">26</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00713</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">27</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00614</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">28</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00714</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">29</td>
<td class="text short">2026-03-11 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00615</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">30</td>
<td class="text short">2026-03-11 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00616</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">31</td>
<td class="text short">2026-03-12 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00617</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">32</td>
<td class="text short">2026-03-12 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00618</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">33</td>
<td class="text short">2026-03-13 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00619</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">34</td>
<td class="text short">2026-03-13 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00620</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">35</td>
<td class="text short">2026-03-16 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00621</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">36</td>
<td class="text short">2026-03-16 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00622</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">37–52</td>
<td class="text short">2026-03-20 10:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">16 passes, 2 voided</td>
<td class="text"></td>
<td class="number">1.5</td>
<td class="text"></td>
</tr>
<tr>
<td class="number">53–57</td>
<td class="text short">2026-03-20 11:00 UTC</td>
<td class="text">Резерв</td>
<td class="number">1</td>
<td class="text short">5 passes</td>
<td class="text"></td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">58</td>
<td class="text short">2026-03-21 09:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text"></td>
<td class="number"></td>
<td class="text"></td>
</tr>
</tbody>
</table>
<h3>Source files</h3>
<table class="grid together">
<thead><tr>
  <th class="number">Import</th>
  <th>File, and its SHA-256</th>
  <th>How it was read</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text">bench-log.csv
Its digest was not kept.</td>
<td class="text">36 trials stored.
Imported by bench-2, 2026-12-20 18:20 UTC.</td>
</tr>
</tbody>
</table>
</div>
</section>  <p class="end label">End of certificate TR-0001</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "efb9fa3559b503ddce0e5f523240fc5d235874ab10f7be0b8a23f09546c55194", "entry": 13}, "campaign": "pumps", "declared_at": "2026-12-20T18:20:07+00:00", "format": 3, "issued_at": "2026-12-25T08:59:02+00:00", "lower_bound": 0.9006280202112785, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": 110.74509288532921, "mttf_overall_bound": 74.69270582342796, "notation": null, "number": "TR-0001", "objects": [{"copies": 1, "failed_when_closed": [], "name": "pump", "need": 1, "removed": false, "series": [{"failures": [{"first_release": true, "position": 23, "trial": 58, "waived": true}], "trials": 23}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 1, "failed_when_closed": [], "name": "valve", "need": 1, "removed": false, "series": [{"failures": [{"first_release": true, "position": 6, "trial": 12, "waived": false}], "trials": 6}, {"failures": [], "trials": 22}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 2, "failed_when_closed": [], "name": "\u0420\u0435\u0437\u0435\u0440\u0432", "need": 1, "removed": false, "series": [{"failures": [], "trials": 5}], "threat": "0.02", "usage": "0.5", "withdrawn": false}, {"copies": 1, "failed_when_closed": [], "name": "sensor", "need": 1, "removed": true, "series": [{"failures": [], "trials": 0}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.837087179242715, "qualifications": [{"kind": "retest", "text": "1 earlier series of \u0027valve\u0027 had 1 failure. The record gives no cause. Fix: \u0027New seal material\u0027."}, {"kind": "waiver", "text": "1 failure was waived: accepted with a reason, as needing no new fix."}, {"kind": "trials-before-plan", "text": "56 trials are dated before the requirement was declared, on 2026-12-20."}], "replaces": "B22C5AD7-03", "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "zero-failures", "life": null, "lower": null, "measured_in": null, "mission": null, "mtbf": null, "producer_risk": null, "reliability": "0.9", "retests": null, "risk": "0.1", "samples": null, "shape": null, "test_multiple": null, "upper": null}, "retest_risk": 0.26075233499161665, "uid": "b22c5ad734832607284b706dd3646376", "units": 36, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(10,1,9,'TR-0002','Quality lead','1a74aef285b1899c7331e3338c809f2c738bba07d16d3001119b079802f6d123','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.6.0">
<title>Certificate TR-0002: dated</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.2em; padding-bottom: .6em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.letterhead { align-items: flex-end; }
.letterhead img { flex: none; max-width: 13em; max-height: 4.6em; margin-right: 1.1em; }
.issuer { flex: 1 1 0; min-width: 0; overflow-wrap: anywhere; }
.issuer b { color: var(--blue); font-size: 1.2em; }
.issuer b, .issuer span { display: block; line-height: 1.25; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.reservations h2 { margin: .7em 0 .2em; }
.reservations ul { margin: .2em 0; }
.reservations p { margin: .8em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}
.result + .facts, .warning + .facts, .reservations + .facts, .matrix { margin-top: 1em; }

.scope { margin-top: .8em; }
.signed { display: flex; margin: .9em 0 .6em; }
.signed > div:first-child { flex: 1 1 0; min-width: 0; padding-right: 1.5em; }
.signed span, .signed b { display: block; }
.signed b { font-size: 1.15em; }
/* The size of the stamp in campaign/reporting/signatures/stamps.py. */
.signed .room { flex: none; width: 250pt; max-width: 100%; border-bottom: 1px solid var(--ink); }
#signature { height: 45pt; }

.method p { margin: .3em 0; }
.method + .method { margin-top: .7em; }
.formulas, .symbol { font-family: Cambria, "Times New Roman", "Liberation Serif", serif; font-size: 1.12em; }
.formulas span { display: inline-block; margin: 0 1em 0 1.5em; font-size: 1.15em; }
.formulas i { padding-right: .06em; }
sup, sub { font-size: .72em; line-height: 0; }
.checking li { margin: .2em 0; }

.record, .requirements { margin-top: 2em; }
.record > h1, .requirements > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; break-after: avoid;
}
.requirement { margin-top: 1.4em; }
.requirement h2 { margin-top: 1em; font-size: 1.05em; }
.requirement h2.title { margin: 0; color: var(--ink); font-size: 1.3em; overflow-wrap: anywhere; }
.requirement .result { margin-top: .4em; padding: .5em .9em; }
.requirement .result .verdict { font-size: 1.15em; }
.requirement .figures { margin: .6em 0; }
.requirement .figures strong { font-size: 1.3em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 25%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.matrix .progress { white-space: normal; }
.matrix .continued td { border-bottom: 0; }
.matrix .explanation { padding: .3em .8em; border-left: 3px solid var(--amber); background: var(--wash); }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .1em .9em .1em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns, .letterhead, .signed { display: block; }
  .letterhead > :last-child { padding: .5em 0 0; text-align: left; white-space: normal; }
  .columns > * + * { margin-left: 0; }
  .facts th { width: 8.5em; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; line-height: 1.38; }
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
  :is(.record, .curve, .growth) .chart { width: 80%; margin: 0 auto; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}
@page { @bottom-left { content: "Certificate TR-0002 (invented data)"; } }
</style>
</head>
<body class="">
<header>
<div class="masthead letterhead">
<img src="data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAADwAAAAUCAIAAABeYcl+AAAANElEQVR4nO3OwQ0AMAjEsIPJO3p34BGEFE/gSl6u6e3AhGmKaYppimmKaYppimmKaYppygc57ACojHdWOgAAAABJRU5ErkJggg==" alt="Logo of the laboratory">  <div class="issuer">
    <b>Invented laboratory</b>
<span class="note text">Example street 1</span>  </div>
  <div>  Certificate No. <b>TR-0002</b><br>
  <span class="note">Issued 2026-12-25</span>
</div>
</div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">dated</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted after 1 retest</p>
<p>The design as fixed passed the test for a reliability of 50%, and so it is accepted. But a pass at a later attempt can also be luck, so there are two figures.</p><p>If the fix worked, the design as fixed shows a reliability of at least 58.48% at 80% confidence.</p><p>If the fix changed nothing, the whole record shows at least 47.26%. That is less than the required 50%.</p>  </section>
<section class="reservations">
  <h2>Reservations</h2>
  <ul>
    <li>1 earlier series of trials had 1 failure. Cause: &#39;Seal swells&#39;. Fix: &#39;New seal&#39;. <span class="note">See “Failures and fixes”.</span></li>
    <li>The result leaves out 1 failure, which the tester entered and then undid at once as a mistake. <span class="note">See “Voids, waivers and removals”.</span></li>
    <li>4 trials are dated before the requirement was declared, on 2026-12-25. <span class="note">See “Conduct of the tests”.</span></li>
  </ul>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>50%</strong>
    <span class="note">at 80% confidence</span>
  </div>
  <div>
    <span class="label">Whole record</span>
    <strong>47.26%</strong>
    <span class="note">holds even if the fix changed nothing</span>
  </div>
  <div>
    <span class="label">Design as fixed</span>
    <strong>58.48%</strong>
    <span class="note">holds only if the fix worked</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
  <tr><th scope="row">Campaign</th><td class="text">dated</td></tr>
<tr><th scope="row">One trial is</th><td>Not stated</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept after 3 trials with no failure.</td></tr>
<tr><th scope="row">Method</th><td>Success run (binomial test with no failure allowed)</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-12-03 to 2026-12-04.
    The requirement was declared on 2026-12-25.
  </td>
</tr>
<tr>
  <th scope="row">Observed</th>
  <td>4 trials: 3 passes and 1 failure. 1 fix was made, and 1 series failed. Not counted here: 1 voided trial (1 failure). Serial numbers were not recorded.</td>
</tr></table>
<section class="together">
  <p class="note scope">
    Reliability is the chance that the product works in one trial. “At 80% confidence” means that such a test has a risk of at most 20% of giving a figure that is too high.
    The result applies only to the design and the test conditions stated here. It does not promise that every unit
    will work.
  </p>
<div class="signed">
  <div>
    <span class="label">Authorised by</span>
    <b class="text">Quality lead</b>
    <span class="note">2026-12-25 08:59 UTC</span>
  </div>
  <div class="room"><span class="label">Signature</span><div id="signature"></div></div>
</div></section><h2>What else the results show</h2>
<p>Each retest is another chance to pass by luck. If the fix changed nothing, a design below the requirement could pass in this way 36% of the time. The agreed risk is 20%.</p><h2>Failures and fixes</h2><table>
<thead><tr>
  <th class="number">Trial</th>
  <th>Date</th>
  <th>Position</th>
  <th>What was seen</th>
  <th>Cause</th>
  <th>Fix</th>
</tr></thead>
<tbody>
<tr>
  <td class="number">1</td>
  <td class="nowrap">2026-12-03</td>
  <td class="name">
    <span class="note nowrap">no. 1 of series 1</span>
  </td>
  <td class="text">Leak</td>
  <td class="text">Seal swells</td>
  <td class="text">New seal</td>
</tr>
</tbody>
</table>
<h2>Voids, waivers and removals</h2>
<p class="note">A void takes an invalid trial out of the count. A waiver accepts a failure with no fix.</p>
<table>
<thead><tr>
  <th>Date</th><th>Correction</th><th>Reason</th><th>By</th>
</tr></thead>
<tbody>
<tr>
  <td class="nowrap">2026-12-25</td>
  <td>Failure undone (trial 2)</td>
  <td class="text">Undone by the tester right after it was entered</td>
  <td>bench-2</td>
</tr>
</tbody>
</table>

<h2>Conduct of the tests</h2>
<p>
  The requirement was declared on 2026-12-25, and the first trial is dated
  2026-12-03. This record cannot show that the plan was chosen before those results were known.
</p>
<h2>Method</h2>
<div class="together method">
  <p><b>Success run (binomial test with no failure allowed)</b></p>
  <p class="formulas"><span><i>R</i> = <i>β</i><sup>1/<i>n</i></sup></span></p>
  <p class="note">
    Here
    <span class="symbol"><i>R</i></span> is the lower bound on the reliability;
    <span class="symbol"><i>β</i></span> is the risk (1 minus the confidence);
    <span class="symbol"><i>n</i></span> is the number of passes in a row.
    
  </p>
</div>
<p>After a fix, a new series of trials starts from zero. A failure that comes after the required trials must be fixed, or waived with a reason.</p><p>The figure for the whole record counts only the planned trials of the last series, and it is lowered to allow for the earlier series.</p><section class="together">
  <h2>Assumptions</h2>
  <ul>
<li>The trials are independent of one another, and they represent real use.</li><li>The reliability does not change during a series of trials.</li>  </ul>
</section><h2>Chance of passing the plan (operating characteristic)</h2>
<figure class="curve">
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 50.4 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m3586ae9440" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m3586ae9440" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="50.4" y="187.792246" transform="rotate(-0 50.4 187.792246)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 158.76 174.24 
L 158.76 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="158.76" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="158.76" y="187.792246" transform="rotate(-0 158.76 187.792246)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 267.12 174.24 
L 267.12 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="267.12" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="267.12" y="187.792246" transform="rotate(-0 267.12 187.792246)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 375.48 174.24 
L 375.48 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="375.48" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="375.48" y="187.792246" transform="rotate(-0 375.48 187.792246)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="mece366f2be" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 212.94 174.24 
L 212.94 8.64 
L 50.4 8.64 
z
" clip-path="url(#p9b6f6620c3)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 174.045597 
L 10.302522 173.915294 
L 20.181082 173.752941 
L 34.686497 173.428235 
L 45.682611 173.103529 
L 58.767272 172.616471 
L 72.621508 171.967059 
L 89.107146 170.992941 
L 106.56239 169.694118 
L 127.332994 167.745882 
L 154.147529 164.498824 
L 175.494543 161.251765 
L 193.521283 158.004706 
L 209.27874 154.757647 
L 223.36933 151.510588 
L 236.174293 148.263529 
L 247.951992 145.016471 
L 258.886562 141.769412 
L 269.114406 138.522353 
L 278.739714 135.275294 
L 287.844083 132.028235 
L 296.492745 128.781176 
L 304.738772 125.534118 
L 312.625987 122.287059 
L 320.191046 119.04 
L 327.464958 115.792941 
L 334.474216 112.545882 
L 341.241653 109.298824 
L 347.787106 106.051765 
L 354.127929 102.804706 
L 360.279402 99.557647 
L 366.255058 96.310588 
L 372.066945 93.063529 
L 377.725843 89.816471 
L 383.241439 86.569412 
L 388.622475 83.322353 
L 393.876869 80.075294 
L 399.011818 76.828235 
L 404.033889 73.581176 
L 408.949086 70.334118 
L 413.762921 67.087059 
L 418.480463 63.84 
L 423.106388 60.592941 
L 427.645018 57.345882 
L 432.100359 54.098824 
L 436.47613 50.851765 
L 440.77579 47.604706 
L 445.002566 44.357647 
L 449.15947 41.110588 
L 453.24932 37.863529 
L 457.274756 34.616471 
L 461.238256 31.369412 
L 465.142149 28.122353 
L 468.988626 24.875294 
L 472.779754 21.628235 
L 476.517481 18.381176 
L 478.735255 16.432941 
L 480.203649 15.134118 
L 481.299708 14.16 
L 482.027946 13.510588 
L 482.754226 12.861176 
L 483.297657 12.374118 
L 483.65934 12.049412 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="me80deb3b02" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#p9b6f6620c3)">
     <use xlink:href="#me80deb3b02" x="212.94" y="141.769412" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#me80deb3b02" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 50% at 20% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="p9b6f6620c3">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    For each true reliability, the curve gives the highest chance of passing this plan
    with no retest. The curve depends only on the plan, and not on the results.
  </figcaption>
</figure>
<section class="together checking">
  <h2>How to check this certificate</h2>
  <ol>
    <li>
      <b>In a PDF reader.</b> A signed PDF shows “Digitally signed” in the place for the signature. Click it, or open
      the reader’s signature panel. The reader must say that the file has not changed since it was signed. It calls the
      signer unknown until you tell it to trust the laboratory’s key. Ask the laboratory for the fingerprint of that
      key, and compare.
    </li>
    <li>
      <b>With the program campaign.</b> Run <code>campaign verify FILE</code> on the original PDF or HTML file. It finds
      edits, checks any signature, and calculates the verdict again from the data in the file.
    </li>
    <li>
      <b>With the laboratory.</b> Only the laboratory knows whether this certificate is still current. If the file is
      not signed, ask the laboratory to confirm the digest below, which identifies this file.
    </li>
  </ol>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">1a74aef285b1899c7331e3338c809f2c738bba07d16d3001119b079802f6d123</code></td></tr>
    <tr><th scope="row">Audit entry 8</th><td><code>b3db46e080b5a299978e240b00c91038f36f04b6b6ced362d3560a2219bccab1</code></td></tr>
  </table>
  <p class="note">Reproduce this certificate only in full.</p>
</section><section class="record">
  <h1>The record</h1>
<h2>Series of trials</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series together">
<thead><tr>
  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr class="continued">
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="99.0 1"/><path d="M0 7H100.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="99.0 1"/><path d="M0.0 7H100.0" stroke="#e9b3af" stroke-width="9"/><path d="M300.0 0v14" stroke="#1b2733"/><path d="M50.0 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M50.0 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/><path d="M112.0 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg></td>
  <td class="number">
    0
  </td>
  <td class="number">1</td>
  <td class="number">3</td>
  <td class="state failed">failed</td>
</tr>
<tr>
  <td class="number">2</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="99.0 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    3
  </td>
  <td class="number">0</td>
  <td class="number">3</td>
  <td class="state passed">passed</td>
</tr>
</tbody>
</table>

<div class="appendix"><h3>Every trial</h3>
<table class="grid together">
<thead><tr>
  <th class="number">Trial</th>
  <th>Date</th>
  <th class="number">Series</th>
  <th>Outcome</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-12-03</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-12-03</td>
<td class="number">1</td>
<td class="text short">FAIL, voided</td>
</tr>
<tr>
<td class="number">3–5</td>
<td class="text short">2026-12-04</td>
<td class="number">2</td>
<td class="text short">3 passes</td>
</tr>
</tbody>
</table>
</div>
</section>  <p class="end label">End of certificate TR-0002</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "b3db46e080b5a299978e240b00c91038f36f04b6b6ced362d3560a2219bccab1", "entry": 8}, "campaign": "dated", "declared_at": "2026-12-25T08:59:03+00:00", "format": 3, "issued_at": "2026-12-25T08:59:04+00:00", "lower_bound": 0.5848035476425733, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": null, "mttf_overall_bound": null, "notation": "percent confidence", "number": "TR-0002", "objects": [{"copies": 1, "failed_when_closed": [1], "name": "sample", "need": 1, "removed": false, "series": [{"failures": [{"position": 1, "trial": 1, "waived": false}], "trials": 1}, {"failures": [], "trials": 3}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.4726257276724835, "qualifications": [{"kind": "retest", "text": "1 earlier series of trials had 1 failure. Cause: \u0027Seal swells\u0027. Fix: \u0027New seal\u0027."}, {"kind": "voided-failure", "text": "The result leaves out 1 failure, which the tester entered and then undid at once as a mistake."}, {"kind": "trials-before-plan", "text": "4 trials are dated before the requirement was declared, on 2026-12-25."}], "replaces": null, "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "zero-failures", "life": null, "lower": null, "measured_in": null, "mission": null, "mtbf": null, "producer_risk": null, "reliability": "0.5", "retests": null, "risk": "0.2", "samples": null, "shape": null, "test_multiple": null, "upper": null}, "retest_risk": 0.36, "uid": "01b7e5052fab137ad3711495c6b71af1", "units": 0, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(1,5,15,'TR-0003','Quality lead','8a2020f80662038b44aafb7eb7e1706c3d5dd0375dac339931b51aaac93c5137','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.7.0">
<title>Certificate TR-0003: pumps</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.2em; padding-bottom: .6em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.letterhead { align-items: flex-end; }
.letterhead img { flex: none; max-width: 13em; max-height: 4.6em; margin-right: 1.1em; }
.issuer { flex: 1 1 0; min-width: 0; overflow-wrap: anywhere; }
.issuer b { color: var(--blue); font-size: 1.2em; }
.issuer b, .issuer span { display: block; line-height: 1.25; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.reservations h2 { margin: .7em 0 .2em; }
.reservations ul { margin: .2em 0; }
.reservations p { margin: .8em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}
.result + .facts, .warning + .facts, .reservations + .facts, .matrix { margin-top: 1em; }

.scope { margin-top: .8em; }
.signed { display: flex; margin: .9em 0 .6em; }
.signed > div:first-child { flex: 1 1 0; min-width: 0; padding-right: 1.5em; }
.signed span, .signed b { display: block; }
.signed b { font-size: 1.15em; }
/* The size of the stamp in campaign/reporting/signatures/stamps.py. */
.signed .room { flex: none; width: 250pt; max-width: 100%; border-bottom: 1px solid var(--ink); }
#signature { height: 45pt; }

.method p { margin: .3em 0; }
.method + .method { margin-top: .7em; }
.formulas, .symbol { font-family: Cambria, "Times New Roman", "Liberation Serif", serif; font-size: 1.12em; }
.formulas span { display: inline-block; margin: 0 1em 0 1.5em; font-size: 1.15em; }
.formulas i { padding-right: .06em; }
sup, sub { font-size: .72em; line-height: 0; }
.checking li { margin: .2em 0; }

.record, .requirements { margin-top: 2em; }
.record > h1, .requirements > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; break-after: avoid;
}
.requirement { margin-top: 1.4em; }
.requirement h2 { margin-top: 1em; font-size: 1.05em; }
.requirement h2.title { margin: 0; color: var(--ink); font-size: 1.3em; overflow-wrap: anywhere; }
.requirement .result { margin-top: .4em; padding: .5em .9em; }
.requirement .result .verdict { font-size: 1.15em; }
.requirement .figures { margin: .6em 0; }
.requirement .figures strong { font-size: 1.3em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 25%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.matrix .progress { white-space: normal; }
.matrix .continued td { border-bottom: 0; }
.matrix .explanation { padding: .3em .8em; border-left: 3px solid var(--amber); background: var(--wash); }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .1em .9em .1em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns, .letterhead, .signed { display: block; }
  .letterhead > :last-child { padding: .5em 0 0; text-align: left; white-space: normal; }
  .columns > * + * { margin-left: 0; }
  .facts th { width: 8.5em; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; line-height: 1.38; }
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
  :is(.record, .curve, .growth) .chart { width: 80%; margin: 0 auto; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}
@page { @bottom-left { content: "Certificate TR-0003 (invented data)"; } }
</style>
</head>
<body class="">
<header>
<div class="masthead letterhead">
<img src="data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAADwAAAAUCAIAAABeYcl+AAAANElEQVR4nO3OwQ0AMAjEsIPJO3p34BGEFE/gSl6u6e3AhGmKaYppimmKaYppimmKaYppygc57ACojHdWOgAAAABJRU5ErkJggg==" alt="Logo of the laboratory">  <div class="issuer">
    <b>Invented laboratory</b>
<span class="note text">Example street 1</span>  </div>
  <div>  Certificate No. <b>TR-0003</b><br>
  <span class="note">Issued 2026-12-25</span>
<br><span class="note">Replaces TR-0001</span></div>
</div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">Pump station</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted after 1 retest</p>
<p>The test for a reliability of 0.9 was passed. But with every failure counted, the record does not show that level.</p><p>The whole record shows a reliability of at least 0.8370 at 90% confidence. That is less than the required 0.9. That holds even if the fix changed nothing.</p>  </section>
<section class="reservations">
  <h2>Reservations</h2>
  <ul>
    <li>1 earlier series of &#39;valve&#39; had 1 failure. The record gives no cause. Fix: &#39;New seal material&#39;. <span class="note">See “Failures and fixes”.</span></li>
    <li>1 failure was waived: accepted with a reason, as needing no new fix. <span class="note">See “Voids, waivers and removals”.</span></li>
    <li>56 trials are dated before the requirement was declared, on 2026-12-20. <span class="note">See “Conduct of the tests”.</span></li>
  </ul>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.9</strong>
    <span class="note">at 10% risk</span>
  </div>
  <div>
    <span class="label">Reliability shown</span>
    <strong>0.8370</strong>
    <span class="note">lower bound at 90% confidence</span>
  </div>
  <div>
    <span class="label">Trials</span>
    <strong>56</strong>
    <span class="note">with 2 failures</span>
  </div>
</div>
<p class="warning">Invented data. This is a demonstration: no real system was tested.</p>
<table class="facts">
  <tr><th scope="row">Campaign</th><td class="text">pumps</td></tr>
<tr><th scope="row">Customer</th><td class="text">Water utility</td></tr>
<tr><th scope="row">Tested by</th><td class="text">bench-2</td></tr>
<tr><th scope="row">Specification</th><td class="text">Clause 4</td></tr>
<tr><th scope="row">One trial is</th><td class="text">One start</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept when every object has passed its required trials in a row.</td></tr>
<tr><th scope="row">Method</th><td>Success run (binomial test with no failure allowed)</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-03-02 to 2026-03-21.
    The requirement was declared on 2026-12-20.
  </td>
</tr>
<tr>
  <th scope="row">Observed</th>
  <td>56 trials of 4 objects: 54 passes and 2 failures. 1 fix was made, and 1 series failed. 1 waiver was given. Not counted here: 2 voided trials (0 failures). The result does not cover 1 removed object. The serial numbers show 36 units; 20 trials had no serial number.</td>
</tr></table>
<section class="together">
  <p class="note scope">
    Reliability is the chance that all the objects work in one trial. “At 90% confidence” means that such a test has a risk of at most 10% of giving a figure that is too high.
    The result applies only to the design and the test conditions stated here. It does not promise that every unit
    will work.
  </p>
<div class="signed">
  <div>
    <span class="label">Authorised by</span>
    <b class="text">Quality lead</b>
    <span class="note">2026-12-25 15:47 UTC</span>
  </div>
  <div class="room"><span class="label">Signature</span><div id="signature"></div></div>
</div></section><h2>What else the results show</h2>
<p>The object with the lowest bound is pump.</p><p>With 90% confidence, the mean time to failure under the declared threats is at least 74.692 steps.</p><p>Each retest is another chance to pass by luck. If the fix changed nothing, a design below the requirement could pass in this way 26.1% of the time. The agreed risk is 10%.</p><h2>Failures and fixes</h2><table>
<thead><tr>
  <th class="number">Trial</th>
  <th>Date</th>
  <th>Object</th>
  <th>What was seen</th>
  <th>Cause</th>
  <th>Fix</th>
</tr></thead>
<tbody>
<tr>
  <td class="number">58</td>
  <td class="nowrap">2026-03-21</td>
  <td class="name">
pump<br>    <span class="note nowrap">no. 23 of series 1, late</span>
  </td>
  <td class="text">Stall</td>
  <td class="text">Not stated</td>
  <td class="text">None: waived</td>
</tr>
<tr>
  <td class="number">12</td>
  <td class="nowrap">2026-03-04</td>
  <td class="name">
valve<br>    <span class="note nowrap">no. 6 of series 1</span>
  </td>
  <td class="text">Leak at the stem
Serial 00706</td>
  <td class="text">Not stated</td>
  <td class="text">New seal material</td>
</tr>
</tbody>
</table>
<h2>Voids, waivers and removals</h2>
<p class="note">A void takes an invalid trial out of the count. A waiver accepts a failure with no fix.</p>
<table>
<thead><tr>
  <th>Date</th><th>Object</th><th>Correction</th><th>Reason</th><th>By</th>
</tr></thead>
<tbody>
<tr>
  <td class="nowrap">2026-12-20</td>
<td class="name">valve</td>  <td class="text">2 passes voided (trials 51 to 52)</td>
  <td class="text">Typed 16 for 14</td>
  <td>bench-2</td>
</tr>
<tr>
  <td class="nowrap">2026-12-20</td>
<td class="name">pump</td>  <td class="text">Failure waived (trial 58)</td>
  <td class="text">Deliberate overload</td>
  <td>bench-2</td>
</tr>
<tr>
  <td class="nowrap">2026-12-20</td>
<td class="name">sensor</td>  <td class="text">Removed from the system</td>
  <td class="text">Dropped</td>
  <td>bench-2</td>
</tr>
</tbody>
</table>

<h2>Conduct of the tests</h2>
<p>
  The requirement was declared on 2026-12-20, and the first trial is dated
  2026-03-02. This record cannot show that the plan was chosen before those results were known.
</p>
<h2>Method</h2>
<div class="together method">
  <p><b>Success run (binomial test with no failure allowed)</b></p>
  <p class="formulas"><span><i>R</i> = min <i>B</i>(<i>β</i><sup>1/<i>n</i></sup>)<sup><i>ρ</i></sup></span></p>
  <p class="note">
    Here
    <span class="symbol"><i>R</i></span> is the lower bound on the reliability;
    <span class="symbol"><i>β</i></span> is the risk (1 minus the confidence);
    <span class="symbol"><i>n</i></span> is an object&#39;s number of passes in a row;
    <span class="symbol"><i>ρ</i></span> is its usage;
    <span class="symbol"><i>B</i>(<i>p</i>)</span> is the chance that enough of its copies work, if each has the reliability p.
    
  </p>
</div>
<p>After a fix, a new series of trials starts from zero. A failure that comes after the required trials must be fixed, or waived with a reason.</p><p>The figure for the whole record counts only the planned trials of the last series, and it is lowered to allow for the earlier series.</p><p>The figure for the whole record is never higher than the usual bound from the totals of the series, with waived failures counted.</p><section class="together">
  <h2>Assumptions</h2>
  <ul>
<li>The trials are independent of one another, and they represent real use.</li><li>The reliability does not change during a series of trials.</li><li>The objects fail independently of one another, and the system needs all of them.</li><li>A trial tests one copy. The copies of an object are alike and share no cause of failure, and the switch-over to a spare works. The switch is covered only if it is tested as an object of its own.</li><li>No object is in use more often than stated, and an object that is not in use causes no failure.</li><li>Threats come one at a time at the stated rates, and each trial of a defence is one such threat.</li>  </ul>
</section><h2>Chance of passing the plan (operating characteristic)</h2>
<figure class="curve">
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 125.173017 174.24 
L 125.173017 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m3586ae9440" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m3586ae9440" x="125.173017" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="125.173017" y="187.792246" transform="rotate(-0 125.173017 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 244.728678 174.24 
L 244.728678 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="244.728678" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="244.728678" y="187.792246" transform="rotate(-0 244.728678 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 364.284339 174.24 
L 364.284339 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="364.284339" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="364.284339" y="187.792246" transform="rotate(-0 364.284339 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="mece366f2be" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 244.728678 174.24 
L 244.728678 8.64 
L 50.4 8.64 
z
" clip-path="url(#p9b6f6620c3)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 172.647044 
L 2.214498 172.616471 
L 50.4 171.967059 
L 94.312672 170.992941 
L 125.160608 169.694118 
L 158.379993 167.745882 
L 196.80345 164.498824 
L 224.497999 161.251765 
L 246.230345 158.004706 
L 264.151325 154.757647 
L 279.419598 151.510588 
L 292.732329 148.263529 
L 304.542247 145.016471 
L 315.16029 141.769412 
L 324.809382 138.522353 
L 333.654889 135.275294 
L 341.822919 132.028235 
L 349.411873 128.781176 
L 356.500036 125.534118 
L 363.150722 122.287059 
L 369.415877 119.04 
L 375.338656 115.792941 
L 380.955304 112.545882 
L 386.296563 109.298824 
L 391.388737 106.051765 
L 396.254507 102.804706 
L 400.91357 99.557647 
L 405.383143 96.310588 
L 409.678365 93.063529 
L 413.812617 89.816471 
L 417.797787 86.569412 
L 421.644481 83.322353 
L 425.362209 80.075294 
L 428.959524 76.828235 
L 432.44415 73.581176 
L 435.823086 70.334118 
L 439.102696 67.087059 
L 442.288778 63.84 
L 445.386638 60.592941 
L 448.401135 57.345882 
L 451.336738 54.098824 
L 454.197562 50.851765 
L 456.987407 47.604706 
L 459.709787 44.357647 
L 462.36796 41.110588 
L 464.964952 37.863529 
L 467.50358 34.616471 
L 469.986467 31.369412 
L 472.416062 28.122353 
L 474.794658 24.875294 
L 477.124398 21.628235 
L 479.407295 18.381176 
L 480.755339 16.432941 
L 481.645237 15.134118 
L 482.308122 14.16 
L 482.747909 13.510588 
L 483.186003 12.861176 
L 483.513471 12.374118 
L 483.731261 12.049412 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="me80deb3b02" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#p9b6f6620c3)">
     <use xlink:href="#me80deb3b02" x="244.728678" y="158.004706" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#me80deb3b02" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 10% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="p9b6f6620c3">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    For each true reliability, the curve gives the highest chance of passing this plan
    with no retest. The curve depends only on the plan, and not on the results.
  </figcaption>
</figure>
<section class="together checking">
  <h2>How to check this certificate</h2>
  <ol>
    <li>
      <b>In a PDF reader.</b> A signed PDF shows “Digitally signed” in the place for the signature. Click it, or open
      the reader’s signature panel. The reader must say that the file has not changed since it was signed. It calls the
      signer unknown until you tell it to trust the laboratory’s key. Ask the laboratory for the fingerprint of that
      key, and compare.
    </li>
    <li>
      <b>With the program campaign.</b> Run <code>campaign verify FILE</code> on the original PDF or HTML file. It finds
      edits, checks any signature, and calculates the verdict again from the data in the file.
    </li>
    <li>
      <b>With the laboratory.</b> Only the laboratory knows whether this certificate is still current. If the file is
      not signed, ask the laboratory to confirm the digest below, which identifies this file.
    </li>
  </ol>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">8a2020f80662038b44aafb7eb7e1706c3d5dd0375dac339931b51aaac93c5137</code></td></tr>
    <tr><th scope="row">Audit entry 14</th><td><code>2f17556e062369aa6dbc595a1da86bf252e835096be4c84fbe1a7ed9387b8e6d</code></td></tr>
  </table>
  <p class="note">Reproduce this certificate only in full.</p>
</section><section class="record">
  <h1>The record</h1>
<h2>Spares and usage</h2>
<p class="note">The system needs every block, from left to right. Boxes above one another are copies of one object.</p>
<div class="blocks"><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>pump</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="36" y="20" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>valve</b><span class="note"></span></div><div class="block"><svg viewBox="0 0 120 52" aria-hidden="true"><path d="M0 26h120" stroke="#55636f"/>
<rect x="22" y="18" width="76" height="16" fill="#fff" stroke="#55636f"/>
<rect x="36" y="12" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
<rect x="36" y="28" width="48" height="12" fill="#dbe7f2" stroke="#1d4f7c"/>
</svg><b>Резерв</b><span class="note">1 of 2 needed, in use 50%</span></div></div>
<p>
  A single copy that is always in use would need 22 trials.
  Spares and usage saved
  17 trials in all. This depends on the assumptions above.
</p>
<table>
<thead><tr>
  <th>Object</th>
  <th class="number">Copies</th>
  <th class="number">Needed</th>
  <th class="number">Usage</th>
  <th class="number">Required run</th>
  <th class="number">Trials saved</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">Резерв</td>
  <td class="number">2</td>
  <td class="number">1</td>
  <td class="number">0.5</td>
  <td class="number">5</td>
  <td class="number">17</td>
</tr>
</tbody>
</table>
<h2>Threats and their defences</h2>
<table>
<thead><tr>
  <th>Defence</th>
  <th class="number">Threat''s probability in a step</th>
  <th class="number">Run</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">Резерв</td>
  <td class="number">0.02</td>
  <td class="number">5</td>
</tr>
</tbody>
</table>
<h2>Series of trials</h2>
<p class="note key">
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#4c9a73" stroke-width="8" stroke-dasharray="6 1"/></svg> passes</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M10 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg> failure</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg> fix</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M10 0v14" stroke="#1b2733"/></svg> required length</span>
  <span><svg viewBox="0 0 21 14" aria-hidden="true"><path d="M0 7H21" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="6 1"/></svg> not run</span>
</p>

<table class="series together">
<thead><tr>
<th>Object</th>  <th class="number">Series</th>
  <th class="picture">Trials in order</th>
  <th class="number">Passes</th>
  <th class="number">Failures</th>
  <th class="number">Required</th>
  <th>State</th>
</tr></thead>
<tbody>
<tr>
  <td class="name">pump</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.043 1"/><path d="M287.0 7H300.0" stroke="#e9b3af" stroke-width="9"/><path d="M287.0 0v14" stroke="#1b2733"/><path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M293.5 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/></svg></td>
  <td class="number">
    22
  </td>
  <td class="number">1</td>
  <td class="number">22</td>
  <td class="state passed">passed</td>
</tr>
<tr class="continued">
  <td class="name">valve</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H81.8" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M68.2 7H81.8" stroke="#e9b3af" stroke-width="9"/><path d="M300.0 0v14" stroke="#1b2733"/><path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#fff" stroke-width="5" stroke-linecap="round"/>
<path d="M75.0 7m-4-4l8 8m0-8l-8 8" stroke="#b3261e" stroke-width="2.2"/><path d="M93.8 2l5 5-5 5-5-5z" fill="#1d4f7c"/></svg></td>
  <td class="number">
    5
  </td>
  <td class="number">1</td>
  <td class="number">22</td>
  <td class="state failed">failed</td>
</tr>
<tr>
  <td class="name"></td>
  <td class="number">2</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    22
  </td>
  <td class="number">0</td>
  <td class="number">22</td>
  <td class="state passed">passed</td>
</tr>
<tr>
  <td class="name">Резерв</td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="59.0 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    5
  </td>
  <td class="number">0</td>
  <td class="number">5</td>
  <td class="state passed">passed</td>
</tr>
<tr>
  <td class="name">sensor <i>(removed)</i></td>
  <td class="number">1</td>
  <td><svg class="strip" viewBox="-6 0 326 14" aria-hidden="true"><path d="M0 7H300.0" stroke="#dfe4e8" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M0 7H0" stroke="#4c9a73" stroke-width="8" stroke-dasharray="12.636 1"/><path d="M300.0 0v14" stroke="#1b2733"/></svg></td>
  <td class="number">
    0
  </td>
  <td class="number">0</td>
  <td class="number">22</td>
  <td class="state open">open</td>
</tr>
</tbody>
</table>

<div class="appendix"><h3>Every trial</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Object</th>
  <th class="number">Series</th>
  <th>Outcome</th>
  <th>Serial</th>
  <th class="number">Duration</th>
  <th>Note</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00601</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00701</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00602</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">4</td>
<td class="text short">2026-03-02 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00702</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">5</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00603</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">6</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00703</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">7</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00604</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">8</td>
<td class="text short">2026-03-03 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00704</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">9</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00605</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">10</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00705</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">11</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00606</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">12</td>
<td class="text short">2026-03-04 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text">00706</td>
<td class="number"></td>
<td class="text">Leak at the stem</td>
</tr>
<tr>
<td class="number">13</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00607</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">14</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00707</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">15</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00608</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">16</td>
<td class="text short">2026-03-05 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00708</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">17</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00609</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">18</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00709</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">19</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00610</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">20</td>
<td class="text short">2026-03-06 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00710</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">21</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00611</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">22</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00711</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">23</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00612</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">24</td>
<td class="text short">2026-03-09 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00712</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">25</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00613</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">26</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00713</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">27</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00614</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">28</td>
<td class="text short">2026-03-10 00:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">pass</td>
<td class="text">00714</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">29</td>
<td class="text short">2026-03-11 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00615</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">30</td>
<td class="text short">2026-03-11 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00616</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">31</td>
<td class="text short">2026-03-12 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00617</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">32</td>
<td class="text short">2026-03-12 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00618</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">33</td>
<td class="text short">2026-03-13 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00619</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">34</td>
<td class="text short">2026-03-13 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00620</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">35</td>
<td class="text short">2026-03-16 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00621</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">36</td>
<td class="text short">2026-03-16 00:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">pass</td>
<td class="text">00622</td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">37–52</td>
<td class="text short">2026-03-20 10:00 UTC</td>
<td class="text">valve</td>
<td class="number">2</td>
<td class="text short">16 passes, 2 voided</td>
<td class="text"></td>
<td class="number">1.5</td>
<td class="text"></td>
</tr>
<tr>
<td class="number">53–57</td>
<td class="text short">2026-03-20 11:00 UTC</td>
<td class="text">Резерв</td>
<td class="number">1</td>
<td class="text short">5 passes</td>
<td class="text"></td>
<td class="number"></td>
<td class="text"></td>
</tr>
<tr>
<td class="number">58</td>
<td class="text short">2026-03-21 09:00 UTC</td>
<td class="text">pump</td>
<td class="number">1</td>
<td class="text short">FAIL</td>
<td class="text"></td>
<td class="number"></td>
<td class="text"></td>
</tr>
</tbody>
</table>
<h3>Source files</h3>
<table class="grid together">
<thead><tr>
  <th class="number">Import</th>
  <th>File, and its SHA-256</th>
  <th>How it was read</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text">bench-log.csv
Its digest was not kept.</td>
<td class="text">36 trials stored.
Imported by bench-2, 2026-12-20 18:20 UTC.</td>
</tr>
</tbody>
</table>
</div>
</section>  <p class="end label">End of certificate TR-0003</p>
</main>
<script type="application/json" id="evidence">{"audit": {"digest": "2f17556e062369aa6dbc595a1da86bf252e835096be4c84fbe1a7ed9387b8e6d", "entry": 14}, "campaign": "pumps", "declared_at": "2026-12-20T18:20:07+00:00", "format": 3, "issued_at": "2026-12-25T15:47:20+00:00", "lower_bound": 0.9006280202112785, "mtbf_lower_bound": null, "mtbf_overall_bound": null, "mttf_lower_bound": 110.74509288532921, "mttf_overall_bound": 74.69270582342796, "notation": null, "number": "TR-0003", "objects": [{"copies": 1, "failed_when_closed": [], "name": "pump", "need": 1, "removed": false, "series": [{"failures": [{"first_release": true, "position": 23, "trial": 58, "waived": true}], "trials": 23}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 1, "failed_when_closed": [], "name": "valve", "need": 1, "removed": false, "series": [{"failures": [{"first_release": true, "position": 6, "trial": 12, "waived": false}], "trials": 6}, {"failures": [], "trials": 22}], "threat": null, "usage": "1", "withdrawn": false}, {"copies": 2, "failed_when_closed": [], "name": "\u0420\u0435\u0437\u0435\u0440\u0432", "need": 1, "removed": false, "series": [{"failures": [], "trials": 5}], "threat": "0.02", "usage": "0.5", "withdrawn": false}, {"copies": 1, "failed_when_closed": [], "name": "sensor", "need": 1, "removed": true, "series": [{"failures": [], "trials": 0}], "threat": null, "usage": "1", "withdrawn": false}], "overall_bound": 0.837087179242715, "qualifications": [{"kind": "retest", "text": "1 earlier series of \u0027valve\u0027 had 1 failure. The record gives no cause. Fix: \u0027New seal material\u0027."}, {"kind": "waiver", "text": "1 failure was waived: accepted with a reason, as needing no new fix."}, {"kind": "trials-before-plan", "text": "56 trials are dated before the requirement was declared, on 2026-12-20."}], "replaces": "TR-0001", "requirement": {"acceleration": null, "failures": 0, "fresh_units": false, "good": null, "kind": "zero-failures", "life": null, "lower": null, "measured_in": null, "mission": null, "mtbf": null, "producer_risk": null, "reliability": "0.9", "retests": null, "risk": "0.1", "samples": null, "shape": null, "test_multiple": null, "upper": null}, "retest_risk": 0.26075233499161665, "uid": "b22c5ad734832607284b706dd3646376", "units": 36, "verdict": "accepted"}</script>
</body>
</html>',NULL);
INSERT INTO "certificates" VALUES(11,1,23,'TR-0004','Quality lead','749f58b9770604232ae78f4a1008f1bc0ea1e6ea9de75908fa3b21feb9b3c974','<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src ''none''; style-src ''unsafe-inline''; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="campaign 0.7.0">
<title>Certificate TR-0004: packed</title>
<style>
:root {
  --ink: #1b2733; --muted: #55636f; --rule: #cfd6dc; --wash: #f3f5f7;
  --blue: #1d4f7c; --green: #1f6f4a; --red: #b3261e; --amber: #8a5a00;
}
* { box-sizing: border-box; }
html { -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body {
  margin: 0; color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.45 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif;
}
h1, h2, .figures strong, .result .verdict {
  font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
}
h1 { margin: 0; font-size: 2.05em; font-weight: 400; line-height: 1.15; }
h2 { margin: 1.5em 0 .45em; font-size: 1.25em; color: var(--blue); break-after: avoid; }
h3, .label, th {
  font-size: .76em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; color: var(--muted);
}
h3 { margin: 1.1em 0 .4em; break-after: avoid; }
p, ul, ol { margin: .45em 0; }
ul, ol { padding-left: 1.3em; }
code { font: .88em "DejaVu Sans Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
.note, figcaption { font-size: .88em; color: var(--muted); }
h2 + .note { break-after: avoid; }
.text { white-space: pre-line; overflow-wrap: anywhere; }
.subject { margin: .25em 0 0; font-size: 1.15em; color: var(--muted); }

table { width: 100%; border-collapse: collapse; font-size: .92em; font-variant-numeric: tabular-nums; }
th { text-align: left; vertical-align: bottom; border-bottom: 1px solid var(--ink); }
th, td { padding: .3em .8em .3em 0; }
th:last-child, td:last-child { padding-right: 0; }
td { vertical-align: top; border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; }
.name { overflow-wrap: anywhere; min-width: 7em; }
.nowrap { white-space: nowrap; }
.facts th { width: 11.5em; padding-top: .55em; vertical-align: top; border-bottom: 1px solid var(--rule); }
.series td { vertical-align: middle; }
.series .continued td { border-bottom-color: transparent; }
.series .picture { width: 42%; }
.strip { display: block; width: 100%; min-width: 9em; }
.key svg { width: 1.5em; height: 1em; vertical-align: -.15em; }
.key span { margin-right: 1.1em; white-space: nowrap; }
figure { margin: .6em 0; break-inside: avoid; }
.chart { display: block; width: 100%; height: auto; }

.passed, .accepted { --tone: var(--green); --tint: #eef6f1; }
.failed, .rejected { --tone: var(--red); --tint: #fbefee; }
.on-hold { --tone: var(--amber); --tint: #fdf6e7; }
.open, .in-progress, .neutral { --tone: var(--blue); --tint: #eff4f9; }
.state { color: var(--tone); font-weight: 700; white-space: nowrap; }
.result {
  margin: 1.1em 0 0; padding: .8em 1.1em; border-left: 5px solid var(--tone); background: var(--tint);
  break-inside: avoid;
}
.result .verdict { margin: 0; font-size: 1.7em; font-weight: 700; line-height: 1.2; color: var(--tone); }
.result p { margin: .2em 0 0; }
.figures { display: flex; margin: .9em 0; break-inside: avoid; }
.figures div { flex: 1 1 0; min-width: 0; padding: 0 1em; border-left: 1px solid var(--rule); }
.figures div:first-child { padding-left: 0; border-left: 0; }
.figures strong { display: block; font-size: 1.6em; font-weight: 400; line-height: 1.25; }
.figures .label, .figures .note { display: block; }
.columns { display: flex; }
.columns > * { flex: 1 1 0; min-width: 0; }
.columns > * + * { margin-left: 2em; }
.warning { margin: .8em 0; padding: .45em .8em; border: 1px solid var(--amber); color: var(--amber); font-weight: 700; }

.blocks { margin: .6em 0; line-height: 1.25; }
.block svg { display: block; width: 9em; }
.block {
  display: inline-block; width: 9em; margin: .4em 0; font-size: .85em; text-align: center; vertical-align: top;
  overflow-wrap: anywhere; break-inside: avoid;
}
.block b, .block .note { display: block; padding: 0 .3em; }
.result .answer { margin: 0; font-size: 1.25em; font-weight: 700; color: var(--tone); }
.grid { width: auto; min-width: 55%; }
.grid th { padding-left: 1.2em; font-size: .9em; letter-spacing: 0; text-transform: none; }
.grid th:first-child { padding-left: 0; }
.grid td.number + td.text { padding-left: 1em; }
.masthead {
  display: flex; justify-content: space-between; margin-bottom: 1.2em; padding-bottom: .6em;
  border-bottom: 2px solid var(--blue);
}
.masthead > :last-child { padding-left: 1.5em; text-align: right; white-space: nowrap; }
.letterhead { align-items: flex-end; }
.letterhead img { flex: none; max-width: 13em; max-height: 4.6em; margin-right: 1.1em; }
.issuer { flex: 1 1 0; min-width: 0; overflow-wrap: anywhere; }
.issuer b { color: var(--blue); font-size: 1.2em; }
.issuer b, .issuer span { display: block; line-height: 1.25; }
.end {
  margin-top: 1.6em; padding-top: .6em; border-top: 2px solid var(--blue); text-align: center; break-before: avoid;
}
.reservations h2 { margin: .7em 0 .2em; }
.reservations ul { margin: .2em 0; }
.reservations p { margin: .8em 0; }
.together { break-inside: avoid; }
.draft .masthead, .draft .end { border-color: var(--muted); border-style: dashed; border-width: 0 0 2px; }
.draft .end { border-width: 2px 0 0; }
.stamp {
  margin: 0 0 1.2em; padding: .5em; border: 2px dashed var(--red); color: var(--red); font-weight: 700;
  text-align: center;
}
.result + .facts, .warning + .facts, .reservations + .facts, .matrix { margin-top: 1em; }

.scope { margin-top: .8em; }
.signed { display: flex; margin: .9em 0 .6em; }
.signed > div:first-child { flex: 1 1 0; min-width: 0; padding-right: 1.5em; }
.signed span, .signed b { display: block; }
.signed b { font-size: 1.15em; }
/* The size of the stamp in campaign/reporting/signatures/stamps.py. */
.signed .room { flex: none; width: 250pt; max-width: 100%; border-bottom: 1px solid var(--ink); }
#signature { height: 45pt; }

.method p { margin: .3em 0; }
.method + .method { margin-top: .7em; }
.formulas, .symbol { font-family: Cambria, "Times New Roman", "Liberation Serif", serif; font-size: 1.12em; }
.formulas span { display: inline-block; margin: 0 1em 0 1.5em; font-size: 1.15em; }
.formulas i { padding-right: .06em; }
sup, sub { font-size: .72em; line-height: 0; }
.checking li { margin: .2em 0; }

.record, .requirements { margin-top: 2em; }
.record > h1, .requirements > h1 {
  padding-bottom: .3em; border-bottom: 2px solid var(--blue); font-size: 1.5em; break-after: avoid;
}
.requirement { margin-top: 1.4em; }
.requirement h2 { margin-top: 1em; font-size: 1.05em; }
.requirement h2.title { margin: 0; color: var(--ink); font-size: 1.3em; overflow-wrap: anywhere; }
.requirement .result { margin-top: .4em; padding: .5em .9em; }
.requirement .result .verdict { font-size: 1.15em; }
.requirement .figures { margin: .6em 0; }
.requirement .figures strong { font-size: 1.3em; }
.matrix { font-size: .86em; }
.matrix th { font-size: .85em; letter-spacing: 0; text-transform: none; }
.matrix .number + td, .matrix .number + th { padding-left: .6em; }
.matrix .text { width: 25%; }
.matrix a { color: var(--blue); font-weight: 700; text-decoration: none; }
.matrix .progress { white-space: normal; }
.matrix .continued td { border-bottom: 0; }
.matrix .explanation { padding: .3em .8em; border-left: 3px solid var(--amber); background: var(--wash); }
.appendix .grid { width: 100%; font-size: .84em; }
.appendix .grid td, .appendix .grid th { padding: .1em .9em .1em 0; }
.appendix .grid td.number + td.text { padding-left: 0; }
.appendix .grid td.short { white-space: nowrap; }
.photographs figure { display: inline-block; width: 31%; margin: .8em 2% 0 0; vertical-align: top; }
.photographs img { display: block; max-width: 100%; max-height: 12em; }
.photographs figcaption { overflow-wrap: anywhere; }

.summary .masthead { align-items: baseline; margin-bottom: 0; }
.signatures { break-inside: avoid; }
.signatures p { margin-top: 3em; padding-top: .2em; border-top: 1px solid var(--ink); }

@media screen {
  html { background: #e6eaee; }
  body { max-width: 56em; margin: 2em auto; padding: 3.2em 3.8em; background: #fff; box-shadow: 0 1px 6px #0003; }
}
@media screen and (max-width: 46em) {
  body { margin: 0; padding: 1.2em; }
  .columns, .letterhead, .signed { display: block; }
  .letterhead > :last-child { padding: .5em 0 0; text-align: left; white-space: normal; }
  .columns > * + * { margin-left: 0; }
  .facts th { width: 8.5em; }
  table:not(.facts) { display: block; overflow-x: auto; }
}
@media print {
  body { font-size: 9.5pt; line-height: 1.38; }
  .summary .grid td { padding-top: .12em; padding-bottom: .12em; }
  .summary .chart { width: 92%; margin: 0 auto; }
  :is(.record, .curve, .growth) .chart { width: 80%; margin: 0 auto; }
}
@page {
  margin: 16mm 18mm 18mm;
  @bottom-right {
    content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: #55636f;
  }
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #55636f; }
}
@page { @bottom-left { content: "Certificate TR-0004"; } }
</style>
</head>
<body class="">
<header>
<div class="masthead letterhead">
<img src="data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAADwAAAAUCAIAAABeYcl+AAAANElEQVR4nO3OwQ0AMAjEsIPJO3p34BGEFE/gSl6u6e3AhGmKaYppimmKaYppimmKaYppygc57ACojHdWOgAAAABJRU5ErkJggg==" alt="Logo of the laboratory">  <div class="issuer">
    <b>Invented laboratory</b>
<span class="note text">Example street 1</span>  </div>
  <div>  Certificate No. <b>TR-0004</b><br>
  <span class="note">Issued 2026-12-25</span>
</div>
</div>
  <h1>Certificate of reliability demonstration</h1>
  <p class="subject">Invented hinge</p>
</header>
<main>
  <section class="result accepted">
    <p class="verdict">Accepted</p>
<p>The tests met the requirement: reliability of at least 0.9 over 100 h at 10% risk (90% confidence), if life follows a Weibull law of shape 2.</p>  </section>
<section class="reservations">
  <p>
    <b>Reservations:</b> none.
    <span class="note">A reservation is a fact that you must know to judge the result.</span>
  </p>
</section><div class="figures">
  <div>
    <span class="label">Required reliability</span>
    <strong>0.9</strong>
    <span class="note">at 10% risk</span>
  </div>
  <div>
    <span class="label">Reliability shown</span>
    <strong>0.9120</strong>
    <span class="note">lower bound at 90% confidence, if life follows a Weibull law of shape 2</span>
  </div>
  <div>
    <span class="label">Units</span>
    <strong>4</strong>
    <span class="note">250 h each, with 0 failures</span>
  </div>
</div>
<table class="facts">
  <tr><th scope="row">Campaign</th><td class="text">packed</td></tr>
<tr><th scope="row">Object tested</th><td class="text">hinge</td></tr><tr><th scope="row">One trial is</th><td>Not stated</td></tr>
<tr><th scope="row">Test plan</th><td class="text">Approved by Quality lead, 2026-12-25 15:47 UTC, before the first trial.</td></tr>
<tr><th scope="row">Decision rule</th><td>Accept after running 4 units for 233.75 h each with no failure. Other numbers of units and other times are also accepted, if they give as much evidence. The time on test is converted into missions of real use, assuming a Weibull law of shape 2.</td></tr>
<tr><th scope="row">Method</th><td>Weibull life test with no failure allowed, for a known shape</td></tr>
<tr>
  <th scope="row">Test dates</th>
  <td>
    2026-12-25.
    The requirement was declared on 2026-12-25.
  </td>
</tr>
<tr>
  <th scope="row">Observed</th>
  <td>1,000 h on test in all, with 0 failures. The serial numbers show 4 units.</td>
</tr></table>
<section class="together">
  <p class="note scope">
    Reliability is the chance that a unit works without failure over 100 h. That time is one mission. “At 90% confidence” means that such a test has a risk of at most 10% of giving a figure that is too high.
    The result applies only to the design and the test conditions stated here. It does not promise that every unit
    will work.
  </p>
<div class="signed">
  <div>
    <span class="label">Authorised by</span>
    <b class="text">Quality lead</b>
    <span class="note">2026-12-25 15:47 UTC</span>
  </div>
  <div class="room"><span class="label">Signature</span><div id="signature"></div></div>
</div></section><h2>Method</h2>
<div class="together method">
  <p><b>Weibull life test with no failure allowed, for a known shape</b></p>
  <p class="formulas"><span><i>R</i> = <i>β</i><sup>1/<i>W</i></sup></span><span><i>W</i> = ∑ (<i>t</i> / <i>T</i>)<sup><i>b</i></sup></span></p>
  <p class="note">
    Here
    <span class="symbol"><i>R</i></span> is the lower bound on the reliability over one mission;
    <span class="symbol"><i>β</i></span> is the risk (1 minus the confidence);
    <span class="symbol"><i>t</i></span> is the time that a unit ran before any unit failed;
    <span class="symbol"><i>T</i></span> is the time on test that equals one mission (100 h);
    <span class="symbol"><i>b</i></span> is the Weibull shape (2).
    
  </p>
</div>
<p>After a fix, a new series of trials starts from zero. A failure that comes after the required trials must be fixed, or waived with a reason.</p><section class="together">
  <h2>Assumptions</h2>
  <ul>
<li>The trials are independent of one another, and they represent real use.</li><li>The reliability does not change during a series of trials.</li><li>The time on test is converted into missions of real use, assuming a Weibull law of shape 2. This law was declared, and the test does not check it.</li>  </ul>
</section><h2>Chance of passing the plan (operating characteristic)</h2>
<figure class="curve">
  <svg class="chart" role="img" aria-label="Operating characteristic: the chance of passing against the true reliability" viewBox="0 0 504 208.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 208.8 
L 504 208.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
L 483.84 8.64 
L 50.4 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 117.413625 174.24 
L 117.413625 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m3586ae9440" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m3586ae9440" x="117.413625" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="117.413625" y="187.792246" transform="rotate(-0 117.413625 187.792246)">0.85</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 239.55575 174.24 
L 239.55575 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="239.55575" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="239.55575" y="187.792246" transform="rotate(-0 239.55575 187.792246)">0.9</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 361.697875 174.24 
L 361.697875 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="361.697875" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="361.697875" y="187.792246" transform="rotate(-0 361.697875 187.792246)">0.95</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 483.84 174.24 
L 483.84 8.64 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m3586ae9440" x="483.84" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="483.84" y="187.792246" transform="rotate(-0 483.84 187.792246)">1</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="267.12" y="200.238535" transform="rotate(-0 267.12 200.238535)">True reliability (shaded: below the requirement)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <path d="M 50.4 174.24 
L 483.84 174.24 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="mece366f2be" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="174.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="177.516123" transform="rotate(-0 43.4 177.516123)">0%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 141.769412 
L 483.84 141.769412 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="141.769412" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="145.045535" transform="rotate(-0 43.4 145.045535)">20%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 109.298824 
L 483.84 109.298824 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="109.298824" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="112.574947" transform="rotate(-0 43.4 112.574947)">40%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 76.828235 
L 483.84 76.828235 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="76.828235" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="80.104358" transform="rotate(-0 43.4 80.104358)">60%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 44.357647 
L 483.84 44.357647 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="44.357647" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="47.63377" transform="rotate(-0 43.4 47.63377)">80%</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 50.4 11.887059 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#mece366f2be" x="50.4" y="11.887059" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="43.4" y="15.163182" transform="rotate(-0 43.4 15.163182)">100%</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="14.488457" y="91.44" transform="rotate(-90 14.488457 91.44)">Chance of passing</text>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 239.55575 174.24 
L 239.55575 8.64 
L 50.4 8.64 
z
" clip-path="url(#p9b6f6620c3)" style="fill: #b3261e; opacity: 0.06"/>
   </g>
   <g>
    <path d="M -1 172.931227 
L 19.699925 172.616471 
L 50.4 171.967059 
L 83.463629 170.992941 
L 115.153014 169.694118 
L 149.282119 167.745882 
L 188.76237 164.498824 
L 217.221611 161.251765 
L 239.55575 158.004706 
L 257.974113 154.757647 
L 273.666944 151.510588 
L 287.350453 148.263529 
L 299.489756 145.016471 
L 310.40431 141.769412 
L 320.323157 138.522353 
L 329.416205 135.275294 
L 337.813028 132.028235 
L 345.614738 128.781176 
L 352.901774 125.534118 
L 359.739198 122.287059 
L 366.180388 119.04 
L 372.26969 115.792941 
L 378.044352 112.545882 
L 383.535966 109.298824 
L 388.771561 106.051765 
L 393.774448 102.804706 
L 398.564869 99.557647 
L 403.160519 96.310588 
L 407.576955 93.063529 
L 411.82793 89.816471 
L 415.925661 86.569412 
L 419.88105 83.322353 
L 423.70387 80.075294 
L 427.402911 76.828235 
L 430.986113 73.581176 
L 434.46067 70.334118 
L 437.833121 67.087059 
L 441.109428 63.84 
L 444.295041 60.592941 
L 447.394958 57.345882 
L 450.413771 54.098824 
L 453.355709 50.851765 
L 456.224677 47.604706 
L 459.02429 44.357647 
L 461.757894 41.110588 
L 464.428602 37.863529 
L 467.039307 34.616471 
L 469.592707 31.369412 
L 472.091319 28.122353 
L 474.537499 24.875294 
L 476.933452 21.628235 
L 479.281244 18.381176 
L 480.667615 16.432941 
L 481.582818 15.134118 
L 482.264554 14.16 
L 482.716848 13.510588 
L 483.167402 12.861176 
L 483.504184 12.374118 
L 483.728168 12.049412 
L 483.84 11.887059 
" clip-path="url(#p9b6f6620c3)" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
   </g>
   <g>
    <defs>
     <path id="me80deb3b02" d="M 0 2.5 
C 0.663008 2.5 1.29895 2.236584 1.767767 1.767767 
C 2.236584 1.29895 2.5 0.663008 2.5 0 
C 2.5 -0.663008 2.236584 -1.29895 1.767767 -1.767767 
C 1.29895 -2.236584 0.663008 -2.5 0 -2.5 
C -0.663008 -2.5 -1.29895 -2.236584 -1.767767 -1.767767 
C -2.236584 -1.29895 -2.5 -0.663008 -2.5 0 
C -2.5 0.663008 -2.236584 1.29895 -1.767767 1.767767 
C -1.29895 2.236584 -0.663008 2.5 0 2.5 
z
" style="stroke: #b3261e"/>
    </defs>
    <g clip-path="url(#p9b6f6620c3)">
     <use xlink:href="#me80deb3b02" x="239.55575" y="158.004706" style="fill: #b3261e; stroke: #b3261e"/>
    </g>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 50.4 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 50.4 174.24 
L 483.84 174.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 58.5 20.142246 
L 67.5 20.142246 
L 76.5 20.142246 
" style="fill: none; stroke: #1d4f7c; stroke-width: 2; stroke-linecap: square"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="23.292246" transform="rotate(-0 83.7 23.292246)">This plan, at the first attempt</text>
    </g>
    <g>
     <g>
      <use xlink:href="#me80deb3b02" x="67.5" y="33.088535" style="fill: #b3261e; stroke: #b3261e"/>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="83.7" y="36.238535" transform="rotate(-0 83.7 36.238535)">Requirement: 0.9 at 10% risk</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="p9b6f6620c3">
   <rect x="50.4" y="8.64" width="433.44" height="165.6"/>
  </clipPath>
 </defs>
</svg>

  <figcaption>
    For each true reliability, the curve gives the highest chance of passing this plan
    with no retest. The curve depends only on the plan, and not on the results.
  </figcaption>
</figure>
<section class="together checking">
  <h2>How to check this certificate</h2>
  <ol>
    <li>
      <b>In a PDF reader.</b> A signed PDF shows “Digitally signed” in the place for the signature. Click it, or open
      the reader’s signature panel. The reader must say that the file has not changed since it was signed. It calls the
      signer unknown until you tell it to trust the laboratory’s key. Ask the laboratory for the fingerprint of that
      key, and compare.
    </li>
    <li>
      <b>With the program campaign.</b> Run <code>campaign verify FILE</code> on the original PDF or HTML file. It finds
      edits, checks any signature, and calculates the verdict again from the data in the file.
    </li>
    <li>
      <b>With the laboratory.</b> Only the laboratory knows whether this certificate is still current. If the file is
      not signed, ask the laboratory to confirm the digest below, which identifies this file.
    </li>
  </ol>
  <table class="facts">
    <tr><th scope="row">SHA-256 digest</th><td><code id="digest">749f58b9770604232ae78f4a1008f1bc0ea1e6ea9de75908fa3b21feb9b3c974</code></td></tr>
    <tr><th scope="row">Audit entry 22</th><td><code>c9d0c3e289b6d7221f043e6d18833e5f2e79dd061fccd9ab459ae39be518c8a7</code></td></tr>
<tr><th scope="row">Approved plan</th><td><code>a24230f01882f6dab56e894e01301b3cd626873a585d5a74cc1b4d44cf096de7</code></td></tr>  </table>
  <p class="note">Reproduce this certificate only in full.</p>
</section><section class="record">
  <h1>The record</h1>
<h2>Time on test</h2>
<figure><svg class="chart" role="img" aria-label="Each unit&#39;s time in the current series" viewBox="0 0 504 136.8" stroke-linejoin="round">
 <defs>
  
 </defs>
 <g>
  <g>
   <path d="M 0 136.8 
L 504 136.8 
L 504 0 
L 0 0 
z
" style="fill: #ffffff"/>
  </g>
  <g>
   <g>
    <path d="M 120.96 102.24 
L 483.84 102.24 
L 483.84 8.64 
L 120.96 8.64 
z
" style="fill: #ffffff"/>
   </g>
   <g>
    <g>
     <g>
      <path d="M 120.96 102.24 
L 120.96 8.64 
" clip-path="url(#p7bc9186e38)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <defs>
       <path id="m9941dcc0ef" d="M 0 0 
L 0 3.5 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#m9941dcc0ef" x="120.96" y="102.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="120.96" y="115.792246" transform="rotate(-0 120.96 115.792246)">0</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 190.08 102.24 
L 190.08 8.64 
" clip-path="url(#p7bc9186e38)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="190.08" y="102.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="190.08" y="115.792246" transform="rotate(-0 190.08 115.792246)">50</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 259.2 102.24 
L 259.2 8.64 
" clip-path="url(#p7bc9186e38)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="259.2" y="102.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="259.2" y="115.792246" transform="rotate(-0 259.2 115.792246)">100</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 328.32 102.24 
L 328.32 8.64 
" clip-path="url(#p7bc9186e38)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="328.32" y="102.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="328.32" y="115.792246" transform="rotate(-0 328.32 115.792246)">150</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 397.44 102.24 
L 397.44 8.64 
" clip-path="url(#p7bc9186e38)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="397.44" y="102.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="397.44" y="115.792246" transform="rotate(-0 397.44 115.792246)">200</text>
     </g>
    </g>
    <g>
     <g>
      <path d="M 466.56 102.24 
L 466.56 8.64 
" clip-path="url(#p7bc9186e38)" style="fill: none; stroke: #dfe4e8; stroke-width: 0.8; stroke-linecap: square"/>
     </g>
     <g>
      <g>
       <use xlink:href="#m9941dcc0ef" x="466.56" y="102.24" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #55636f" x="466.56" y="115.792246" transform="rotate(-0 466.56 115.792246)">250</text>
     </g>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: middle; fill: #1b2733" x="302.4" y="128.238535" transform="rotate(-0 302.4 128.238535)">Time on test (h)</text>
    </g>
   </g>
   <g>
    <g>
     <g>
      <defs>
       <path id="mebe669a671" d="M 0 0 
L -3.5 0 
" style="stroke: #55636f; stroke-width: 0.8"/>
      </defs>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="39.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="43.116123" transform="rotate(-0 113.96 43.116123)">A</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="57.173333" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="60.449456" transform="rotate(-0 113.96 60.449456)">B</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="74.506667" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="77.78279" transform="rotate(-0 113.96 77.78279)">C</text>
     </g>
    </g>
    <g>
     <g>
      <g>
       <use xlink:href="#mebe669a671" x="120.96" y="91.84" style="fill: #55636f; stroke: #55636f; stroke-width: 0.8"/>
      </g>
     </g>
     <g>
      <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: end; fill: #55636f" x="113.96" y="95.116123" transform="rotate(-0 113.96 95.116123)">D</text>
     </g>
    </g>
   </g>
   <g>
    <path d="M 120.96 35.073333 
L 466.56 35.073333 
L 466.56 44.606667 
L 120.96 44.606667 
z
" clip-path="url(#p7bc9186e38)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 52.406667 
L 466.56 52.406667 
L 466.56 61.94 
L 120.96 61.94 
z
" clip-path="url(#p7bc9186e38)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 69.74 
L 466.56 69.74 
L 466.56 79.273333 
L 120.96 79.273333 
z
" clip-path="url(#p7bc9186e38)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 120.96 87.073333 
L 466.56 87.073333 
L 466.56 96.606667 
L 120.96 96.606667 
z
" clip-path="url(#p7bc9186e38)" style="fill: #1d4f7c"/>
   </g>
   <g>
    <path d="M 259.2 102.24 
L 259.2 8.64 
" clip-path="url(#p7bc9186e38)" style="fill: none; stroke-dasharray: 1.5,2.475; stroke-dashoffset: 0; stroke: #55636f; stroke-width: 1.5"/>
   </g>
   <g>
    <path d="M 120.96 102.24 
L 120.96 8.64 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <path d="M 120.96 102.24 
L 483.84 102.24 
" style="fill: none; stroke: #55636f; stroke-width: 0.8; stroke-linejoin: miter; stroke-linecap: square"/>
   </g>
   <g>
    <g>
     <path d="M 127.26 23.386289 
L 200.676094 23.386289 
Q 202.476094 23.386289 202.476094 21.586289 
L 202.476094 14.94 
Q 202.476094 13.14 200.676094 13.14 
L 127.26 13.14 
Q 125.46 13.14 125.46 14.94 
L 125.46 21.586289 
Q 125.46 23.386289 127.26 23.386289 
z
" style="fill: #ffffff; opacity: 0.8; stroke: #ffffff; stroke-linejoin: miter"/>
    </g>
    <g>
     <path d="M 126.36 17.442246 
L 135.36 17.442246 
L 144.36 17.442246 
" style="fill: none; stroke-dasharray: 1.5,2.475; stroke-dashoffset: 0; stroke: #55636f; stroke-width: 1.5"/>
    </g>
    <g>
     <text style="font-size: 9px; font-family: ''Helvetica'', ''Arial'', ''Liberation Sans'', ''DejaVu Sans'', sans-serif; text-anchor: start; fill: #1b2733" x="151.56" y="20.592246" transform="rotate(-0 151.56 20.592246)">One mission</text>
    </g>
   </g>
  </g>
 </g>
 <defs>
  <clipPath id="p7bc9186e38">
   <rect x="120.96" y="8.64" width="362.88" height="93.6"/>
  </clipPath>
 </defs>
</svg>
<figcaption>Each unit&#39;s time in the current series.</figcaption></figure>
<h3>Units of the current series</h3>
<table class="grid together">
<thead><tr>
  <th>Unit</th>
  <th class="number">Time (h)</th>
  <th class="number">Entries</th>
  <th>Outcome</th>
</tr></thead>
<tbody>
<tr>
<td class="text">A</td>
<td class="number">250</td>
<td class="number">5</td>
<td class="text short">no failure</td>
</tr>
<tr>
<td class="text">B</td>
<td class="number">250</td>
<td class="number">5</td>
<td class="text short">no failure</td>
</tr>
<tr>
<td class="text">C</td>
<td class="number">250</td>
<td class="number">5</td>
<td class="text short">no failure</td>
</tr>
<tr>
<td class="text">D</td>
<td class="number">250</td>
<td class="number">5</td>
<td class="text short">no failure</td>
</tr>
</tbody>
</table>
<h3>If the shape is not as assumed</h3>
<table class="grid together">
<thead><tr>
  <th class="number">Weibull shape</th>
  <th class="number">Reliability shown</th>
  <th></th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="number">0.7943</td>
<td class="text short"></td>
</tr>
<tr>
<td class="number">1.5</td>
<td class="number">0.8644</td>
<td class="text short"></td>
</tr>
<tr>
<td class="number">2</td>
<td class="number">0.9120</td>
<td class="text short">as assumed</td>
</tr>
<tr>
<td class="number">2.5</td>
<td class="number">0.9434</td>
<td class="text short"></td>
</tr>
<tr>
<td class="number">3</td>
<td class="number">0.9638</td>
<td class="text short"></td>
</tr>
</tbody>
</table>
<p class="note">The test cannot check the shape, so the result holds only if the assumed shape is right.</p><div class="appendix"><h3>Every entry</h3>
<table class="grid">
<thead><tr>
  <th class="number">Trial</th>
  <th>Time</th>
  <th>Outcome</th>
  <th>Serial</th>
  <th class="number">Duration (h)</th>
</tr></thead>
<tbody>
<tr>
<td class="number">1</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">A</td>
<td class="number">50</td>
</tr>
<tr>
<td class="number">2</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">B</td>
<td class="number">50</td>
</tr>
<tr>
<td class="number">3</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">C</td>
<td class="number">50</td>
</tr>
<tr>
<td class="number">4</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">D</td>
<td class="number">50</td>
</tr>
<tr>
<td class="number">5</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">A</td>
<td class="number">100</td>
</tr>
<tr>
<td class="number">6</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">B</td>
<td class="number">100</td>
</tr>
<tr>
<td class="number">7</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">C</td>
<td class="number">100</td>
</tr>
<tr>
<td class="number">8</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">D</td>
<td class="number">100</td>
</tr>
<tr>
<td class="number">9</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">A</td>
<td class="number">150</td>
</tr>
<tr>
<td class="number">10</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">B</td>
<td class="number">150</td>
</tr>
<tr>
<td class="number">11</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">C</td>
<td class="number">150</td>
</tr>
<tr>
<td class="number">12</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">D</td>
<td class="number">150</td>
</tr>
<tr>
<td class="number">13</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">A</td>
<td class="number">200</td>
</tr>
<tr>
<td class="number">14</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">B</td>
<td class="number">200</td>
</tr>
<tr>
<td class="number">15</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">C</td>
<td class="number">200</td>
</tr>
<tr>
<td class="number">16</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">D</td>
<td class="number">200</td>
</tr>
<tr>
<td class="number">17</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">A</td>
<td class="number">250</td>
</tr>
<tr>
<td class="number">18</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">B</td>
<td class="number">250</td>
</tr>
<tr>
<td class="number">19</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">C</td>
<td class="number">250</td>
</tr>
<tr>
<td class="number">20</td>
<td class="text short">2026-12-25 15:47 UTC</td>
<td class="text short">pass</td>
<td class="text">D</td>
<td class="number">250</td>
</tr>
</tbody>
</table>
</div>
</section>  <p class="end label">End of certificate TR-0004</p>
</main>
<script type="application/json" id="evidence">{"format": 4, "packed": "eJyNVttu4yAQ/Rdem1YMvudtbz+w6ltVRRjGCVtiu9jeqFv133dwmktXZXHyMpCZM8PhnIhX1nRuL0e2TlZMyX0vzbZla9ZL9YSarZjD58k43GNLOa+0tEbWxprxhbL4XeVTzPA0L4AWjTR2cjiwNffFIw4jxe1k7Yptu06f4t51elLoNsfq46bP3uwnO5re4mnTmoZidkBT05paDDvZ+x1B8ZNpCfKYQ82p8W4ztcb3bKQdkMq7A7oT1tT3l8VAx7V4nm5vhsF0/vDw48ZjS6XQopPjvPueNNbNOUY50FH1xviiHXtbsbYbP6T/RqeNIuZmsH6cKZ0n2tTd5EcnCkFw4GVSJVlW8ao80fbODNHq247N5kPdZZzP9jtqLK39X5O59J+8E+gY+OV5ksS0UfMZibiHR2pV/0Ll+X54Za3c+4vZmXbrr0N1vfH80gFapKP7YBrk1ud4rYw7h156R3ASGTXV54s7mHGnnTy05x2vLaL7sMN2o2w3+GQ/woBu7kMTuO5wDBrjhnHuOJg/OAd6Ot0ly/gdpwG8Umj1hULSt3uZXeAngqIqBSR5Cnz+vK3OiGIJ4tcLYhpFTJYgfrsgZlHEdAni9wtiHkXMPkekxACRRRQyXwR5xWQZhSwWQV5RWUUhy0WQV1wCj2JWAcygKgGimL7tAtArOkHEQQP2gaA2IW4gCDgIgvKEuIcgYCIRFCjEbQQBH4mgRCHuJAhYSQRFCnEvQcBMIizTuJsgYCcR1mncTxAwlAjqVMQNBQFHiaBORdxRIuAoEdSpCDnq0X8JBJWV/sHgk+huRH4L4lZk95Ct04JmuuF8zU/Yw/w/Phn/vqnSFDKNQvA8qaVQTSlLLCEr61oVRZJTSTvta/+2Yfc/b6lnSlv0oJmWdHPYW6kuLyE5aTO/9q7Opc0WPStMVZqrBEVZ1bkuhICGpwnmGsoySTBrBBaV1jyHRildyTrNKolJVWMGpSplwd7e/gIrkgbP"}</script>
</body>
</html>',NULL);
CREATE TABLE cookie_keys (
	secret TEXT NOT NULL, 
	CONSTRAINT pk_cookie_keys PRIMARY KEY (secret)
);
CREATE TABLE corrections (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	kind TEXT NOT NULL, 
	series BIGINT NOT NULL, 
	trial BIGINT, 
	count BIGINT, 
	at BIGINT, 
	reason TEXT, keeps_time SMALLINT, undone SMALLINT, 
	CONSTRAINT pk_corrections PRIMARY KEY (campaign_id, number), 
	CONSTRAINT ck_corrections_kind CHECK (kind IN ('void', 'waive', 'remove', 'reinstate')), 
	CONSTRAINT fk_corrections_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number)
);
INSERT INTO "corrections" VALUES(1,1,7,'void',3,51,2,1774000800000000,'Typed 16 for 14',NULL,NULL);
INSERT INTO "corrections" VALUES(1,2,9,'waive',1,58,1,1774083600000000,'Deliberate overload',NULL,NULL);
INSERT INTO "corrections" VALUES(1,3,10,'remove',5,NULL,NULL,NULL,'Dropped',NULL,NULL);
INSERT INTO "corrections" VALUES(3,1,9,'void',1,7,1,1798145492000000,'A fault of the chamber',1,NULL);
INSERT INTO "corrections" VALUES(3,2,12,'waive',1,11,1,1798145492000000,'The logger shows it running at the length',NULL,NULL);
INSERT INTO "corrections" VALUES(10,1,4,'void',1,2,1,1796256000000000,'Undone by the tester right after it was entered',NULL,1);
CREATE TABLE failed_series (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	series BIGINT NOT NULL, 
	CONSTRAINT pk_failed_series PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_failed_series_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number)
);
INSERT INTO "failed_series" VALUES(10,1,7,1);
CREATE TABLE failures (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	series BIGINT NOT NULL, 
	at BIGINT NOT NULL, 
	mode TEXT, 
	cause TEXT, entered_in BIGINT, 
	CONSTRAINT pk_failures PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_failures_trials FOREIGN KEY(campaign_id, number) REFERENCES trials (campaign_id, number)
);
INSERT INTO "failures" VALUES(1,12,2,2,1772582400000000,NULL,NULL,NULL);
INSERT INTO "failures" VALUES(1,58,8,1,1774083600000000,'Stall',NULL,NULL);
INSERT INTO "failures" VALUES(2,1,2,1,1798145492000000,NULL,NULL,1);
INSERT INTO "failures" VALUES(3,7,8,1,1798145492000000,NULL,NULL,1);
INSERT INTO "failures" VALUES(3,11,11,1,1798145492000000,NULL,NULL,1);
INSERT INTO "failures" VALUES(6,1,2,1,1798165998000000,NULL,NULL,1);
INSERT INTO "failures" VALUES(10,1,2,1,1796256000000000,'Leak',NULL,1);
INSERT INTO "failures" VALUES(10,2,3,1,1796256000000000,NULL,NULL,1);
CREATE TABLE imports (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	source TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	object TEXT, 
	trials BIGINT NOT NULL, file_digest TEXT, account TEXT, layout TEXT, repeats_failures_of TEXT, 
	CONSTRAINT pk_imports PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_imports_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "imports" VALUES(1,1,2,'bench-log.csv','ec9e319db2d7c4afbd5ffbb9900de5d769d182841d5853f70df698042fd92072',NULL,36,NULL,NULL,NULL,NULL);
INSERT INTO "imports" VALUES(4,1,2,'chip-life.csv','254c9aa38b7d6c21ae9f1bcab057527d868097b4a883809bb3f299adc411f8ea','die',231,'254c9aa38b7d6c21ae9f1bcab057527d868097b4a883809bb3f299adc411f8ea','{"file": "chip-life.csv", "format": "table", "columns": {"duration": "''Hours''", "count": "''Sample size''", "lot": "''Lot''", "failures": "''Fails''"}, "words": {}, "rows": 3, "skipped": 0, "notes": [], "trials": 231, "failures": 0, "duplicates": 0, "zone": null, "first_at": null, "last_at": null, "digest": "254c9aa38b7d6c21ae9f1bcab057527d868097b4a883809bb3f299adc411f8ea", "options": {"object": "die"}, "remembered_from": null, "unread_columns": [], "dismissed_columns": [], "sheet": "", "unread_sheets": [], "marks": {"Lot": ["8f370760", "ff5df3ef"]}}','e3b18011bec47edef557380f036c4180cac4f90b048b2dd1f03803a422598909',NULL);
INSERT INTO "imports" VALUES(5,1,2,'seals.csv','4d0d0d26e9ead4962c84d728284c1bce5bbd235e9f3f399697c2aebd135fccf9','seal',30,'4d0d0d26e9ead4962c84d728284c1bce5bbd235e9f3f399697c2aebd135fccf9','{"file": "seals.csv", "format": "table", "columns": {"serial": "''Sample''", "lot": "''Lot''", "value": "''Strength (N)''"}, "words": {}, "rows": 30, "skipped": 0, "notes": [], "trials": 30, "failures": 0, "duplicates": 0, "zone": null, "first_at": null, "last_at": null, "digest": "4d0d0d26e9ead4962c84d728284c1bce5bbd235e9f3f399697c2aebd135fccf9", "options": {"object": "seal"}, "remembered_from": null, "unread_columns": [], "dismissed_columns": [], "sheet": "", "unread_sheets": [], "marks": {"Sample": ["1cd3ac00", "d8c6655c"], "Lot": ["e8b7be43", "06b9df6f"]}}','a5bf697c61c3589d753d74b637f770f09f91c833b9b4d559f4cf9ee7c47e188c',NULL);
INSERT INTO "imports" VALUES(8,1,2,'verification-results.csv','51fbe672c7bf7c78789e0a8adeac4f5238ccd03d5daaa0a7d9a12391013b71cc','sample',3,'51fbe672c7bf7c78789e0a8adeac4f5238ccd03d5daaa0a7d9a12391013b71cc','{"file": "verification-results.csv", "format": "table", "columns": {"outcome": "''HOT''", "serial": "''Serial''"}, "words": {"pass": ["pass", 3]}, "rows": 3, "skipped": 0, "notes": [], "trials": 3, "failures": 0, "duplicates": 0, "zone": null, "first_at": null, "last_at": null, "digest": "51fbe672c7bf7c78789e0a8adeac4f5238ccd03d5daaa0a7d9a12391013b71cc", "options": {"object": "sample", "columns": {"serial": "1", "outcome": "2", "fix": ""}, "columns_are": "objects", "ignore": ["3"], "choices_for_sheet": {}}, "remembered_from": null, "unread_columns": [], "dismissed_columns": [], "sheet": "", "unread_sheets": [], "marks": {"Serial": ["d11dc326", "3f13a20a"]}}','22845c9e582a6b639bccf38b3cd7c8f797fcb3c3959890e8f73ed8dd2bea6a1a',NULL);
INSERT INTO "imports" VALUES(9,1,2,'verification-results.csv','51fbe672c7bf7c78789e0a8adeac4f5238ccd03d5daaa0a7d9a12391013b71cc','sample',23,'51fbe672c7bf7c78789e0a8adeac4f5238ccd03d5daaa0a7d9a12391013b71cc','{"file": "verification-results.csv", "format": "table", "columns": {"outcome": "''VIB''", "serial": "''Serial''"}, "words": {"pass": ["pass", 23]}, "rows": 23, "skipped": 0, "notes": [], "trials": 23, "failures": 0, "duplicates": 0, "zone": null, "first_at": null, "last_at": null, "digest": "51fbe672c7bf7c78789e0a8adeac4f5238ccd03d5daaa0a7d9a12391013b71cc", "options": {"object": "sample", "columns": {"serial": "1", "outcome": "3", "fix": ""}, "columns_are": "objects", "ignore": ["2"], "choices_for_sheet": {}}, "remembered_from": null, "unread_columns": [], "dismissed_columns": [], "sheet": "", "unread_sheets": [], "marks": {"Serial": ["d11dc326", "0d25c088"]}}','22845c9e582a6b639bccf38b3cd7c8f797fcb3c3959890e8f73ed8dd2bea6a1a',NULL);
CREATE TABLE interruptions (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	series BIGINT NOT NULL, 
	at BIGINT NOT NULL, 
	duration DOUBLE NOT NULL, 
	note TEXT, 
	CONSTRAINT pk_interruptions PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_interruptions_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number)
);
CREATE TABLE letterhead (
	id INTEGER NOT NULL, 
	name TEXT, 
	address TEXT, 
	logo TEXT, 
	numbering TEXT, 
	next_number BIGINT NOT NULL, 
	CONSTRAINT pk_letterhead PRIMARY KEY (id)
);
INSERT INTO "letterhead" VALUES(1,'Invented laboratory','Example street 1','iVBORw0KGgoAAAANSUhEUgAAADwAAAAUCAIAAABeYcl+AAAANElEQVR4nO3OwQ0AMAjEsIPJO3p34BGEFE/gSl6u6e3AhGmKaYppimmKaYppimmKaYppygc57ACojHdWOgAAAABJRU5ErkJggg==','TR-{n:04}',5);
CREATE TABLE logins (
	digest TEXT NOT NULL, 
	expires BIGINT NOT NULL, 
	account TEXT NOT NULL, 
	CONSTRAINT pk_logins PRIMARY KEY (digest), 
	CONSTRAINT fk_logins_accounts FOREIGN KEY(account) REFERENCES accounts (name)
);
CREATE TABLE members (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	member TEXT NOT NULL, 
	label TEXT NOT NULL, 
	description TEXT, 
	declared SMALLINT NOT NULL, details TEXT, 
	CONSTRAINT pk_members PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_members_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "members" VALUES(7,1,1,'b28ffec73bc65b0c192e594e67d14512','HOT','Hot soak (invented)',1,'{"Requirement": "All must pass", "Test method": "Clause 4.1", "Risk class": "2"}');
INSERT INTO "members" VALUES(7,2,1,'114193526a38ad4c214bb9984bedde27','VIB','Vibration (invented)',1,'{"Requirement": "R97 C50", "Test method": "Clause 4.2", "Risk class": "1"}');
CREATE TABLE objects (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	name TEXT NOT NULL, 
	CONSTRAINT pk_objects PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_objects_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "objects" VALUES(1,1,2,'pump');
INSERT INTO "objects" VALUES(1,2,2,'valve');
INSERT INTO "objects" VALUES(1,3,3,'Резерв');
INSERT INTO "objects" VALUES(1,4,4,'sensor');
INSERT INTO "objects" VALUES(2,1,1,'relay');
INSERT INTO "objects" VALUES(3,1,1,'fan');
INSERT INTO "objects" VALUES(4,1,1,'die');
INSERT INTO "objects" VALUES(5,1,1,'seal');
INSERT INTO "objects" VALUES(6,1,1,'valve');
INSERT INTO "objects" VALUES(8,1,1,'sample');
INSERT INTO "objects" VALUES(9,1,1,'sample');
INSERT INTO "objects" VALUES(10,1,2,'sample');
INSERT INTO "objects" VALUES(11,1,1,'hinge');
CREATE TABLE observations (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	trial BIGINT NOT NULL, 
	seen TEXT NOT NULL, mode TEXT, cause TEXT, owner TEXT, 
	CONSTRAINT pk_observations PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_observations_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "observations" VALUES(10,1,5,1,'',NULL,'Seal swells','Design lead');
CREATE TABLE password_attempts (
	digest TEXT NOT NULL, 
	expires BIGINT NOT NULL, 
	attempts INTEGER NOT NULL, 
	CONSTRAINT pk_password_attempts PRIMARY KEY (digest)
);
CREATE TABLE receipts (
	campaign_id INTEGER NOT NULL, 
	"key" TEXT NOT NULL, 
	request TEXT NOT NULL, 
	result TEXT NOT NULL, 
	CONSTRAINT pk_receipts PRIMARY KEY (campaign_id, "key"), 
	CONSTRAINT fk_receipts_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
CREATE TABLE requirements (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	reliability TEXT NOT NULL, 
	risk TEXT NOT NULL, 
	failures INTEGER NOT NULL, 
	retests INTEGER, 
	good TEXT, 
	producer_risk TEXT, 
	test_multiple TEXT, 
	life TEXT, 
	shape TEXT, 
	system TEXT, 
	customer TEXT, 
	laboratory TEXT, 
	specification TEXT, 
	trial_definition TEXT, 
	invented SMALLINT NOT NULL, kind TEXT, parameters TEXT, configuration TEXT, equipment TEXT, notation TEXT, 
	CONSTRAINT pk_requirements PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_requirements_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "requirements" VALUES(1,1,1,'0.9','0.1',0,NULL,NULL,NULL,NULL,NULL,NULL,'Pump station','Water utility','bench-2','Clause 4','One start',1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(2,1,1,'0.9','0.1',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,'zero-failures','{"fresh_units": false}',NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(3,1,1,'0.9','0.1',0,NULL,NULL,NULL,'3','weibull','2',NULL,NULL,NULL,NULL,NULL,1,'life','{"fresh_units": false, "mission": "1E+3", "measured_in": "h"}',NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(4,1,1,'','0.4',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,'zero-failures','{"fresh_units": false, "mission": "77645.3820553", "acceleration": "77.6453820553", "measured_in": "h", "trials": 231, "lots": 3, "arrhenius": "0.7 55 125"}',NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(5,1,1,'0.95','0.05',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,'variables','{"fresh_units": false, "lower": "2", "samples": 30, "measured_in": "N", "lots": 3, "law": "lognormal"}',NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(6,1,1,'0.9','0.05',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,'two-stage','{"fresh_units": false}',NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(8,1,1,'','0.1',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,'zero-failures','{"fresh_units": false, "trials": 3}',NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(9,1,1,'0.97','0.5',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,'zero-failures','{"fresh_units": false, "trials": 23}',NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(10,1,1,'0.5','0.2',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,'zero-failures','{"fresh_units": false}',NULL,NULL,'percent confidence');
INSERT INTO "requirements" VALUES(11,1,1,'0.9','0.1',0,NULL,NULL,NULL,NULL,'weibull','2','Invented hinge',NULL,NULL,NULL,NULL,0,'life','{"fresh_units": false, "mission": "1E+2", "measured_in": "h"}',NULL,NULL,NULL);
CREATE TABLE series (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	object BIGINT NOT NULL, 
	fixed_at BIGINT, 
	action TEXT, 
	cause TEXT, revision TEXT, fixed_day TEXT, 
	CONSTRAINT pk_series PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_series_objects FOREIGN KEY(campaign_id, object) REFERENCES objects (campaign_id, number)
);
INSERT INTO "series" VALUES(1,1,2,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(1,2,2,2,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(1,3,2,2,1772582400000000,'New seal material',NULL,NULL,NULL);
INSERT INTO "series" VALUES(1,4,3,3,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(1,5,4,4,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(2,1,1,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(3,1,1,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(4,1,1,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(5,1,1,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(6,1,1,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(8,1,1,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(9,1,1,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(10,1,2,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(10,2,7,1,1796256000000000,'New seal',NULL,NULL,'2026-12-03');
INSERT INTO "series" VALUES(11,1,1,1,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE submissions (
	digest TEXT NOT NULL, 
	expires BIGINT NOT NULL, 
	owner TEXT NOT NULL, 
	answer TEXT, 
	CONSTRAINT pk_submissions PRIMARY KEY (digest)
);
CREATE TABLE tallies (
	campaign_id INTEGER NOT NULL, 
	series BIGINT NOT NULL, 
	trials BIGINT NOT NULL, 
	failures BIGINT NOT NULL, 
	run BIGINT NOT NULL, 
	charged BIGINT NOT NULL, 
	unwaived BIGINT NOT NULL, 
	first_at BIGINT, 
	last_at BIGINT, measures TEXT, waivers BIGINT DEFAULT '0' NOT NULL, repeats BIGINT DEFAULT '0' NOT NULL, uncovered_in BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT pk_tallies PRIMARY KEY (campaign_id, series), 
	CONSTRAINT fk_tallies_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number), 
	CONSTRAINT fk_tallies_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "tallies" VALUES(1,1,23,1,22,0,0,1772409600000000,1774083600000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(1,2,6,1,5,0,1,1772409600000000,1772582400000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(1,3,22,0,22,0,0,1772668800000000,1774000800000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(1,4,5,0,5,0,0,1774004400000000,1774004400000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(1,5,0,0,0,0,0,NULL,NULL,NULL,0,0,0);
INSERT INTO "tallies" VALUES(2,1,1,1,0,0,1,1798145492000000,1798145492000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(3,1,10,0,10,0,0,1798145492000000,1798145492000000,'{"credit": "26.47000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000", "run_credit": "26.47000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000", "unproven": "0E-95", "units": 5, "time": "10100.0", "longest": "3200.0", "has_readings": true, "survivals": 1, "unvouched": 0, "values": [], "law_waived": false, "value_count": 0, "value_sum": "0", "square_sum": "0"}',0,0,0);
INSERT INTO "tallies" VALUES(4,1,231,0,231,0,0,1798165997000000,1798165997000000,'{"credit": "0", "run_credit": "0", "unproven": "0", "units": 231, "time": "231000.0", "longest": "1000.0", "has_readings": false, "survivals": 0, "unvouched": 0, "values": [], "law_waived": false, "value_count": 0, "value_sum": "0", "square_sum": "0", "lots_of_values": [], "outside_law": 0, "shares": [["A2611", 77], ["A2612", 77], ["A2614", 77]], "extra_failures": 0, "mixed_units": 0}',0,0,0);
INSERT INTO "tallies" VALUES(5,1,30,0,30,0,0,1798165997000000,1798165997000000,'{"credit": "0", "run_credit": "0", "unproven": "0", "units": 0, "time": "0", "longest": "0", "has_readings": false, "survivals": 0, "unvouched": 0, "values": ["4.22", "3.80", "4.71", "5.39", "6.22", "5.06", "4.43", "4.23", "5.75", "6.87", "5.23", "3.87", "4.09", "6.82", "5.16", "3.50", "4.87", "3.92", "4.37", "4.49", "4.29", "5.53", "4.89", "4.40", "5.38", "5.85", "3.57", "4.71", "4.07", "4.78"], "law_waived": false, "value_count": 30, "value_sum": "46.695480970795042261566989276393302886768", "square_sum": "73.586539262274917324830997685148338840279171258656171834392815691376244603766002", "lots_of_values": ["A", "A", "A", "A", "A", "A", "A", "A", "A", "A", "B", "B", "B", "B", "B", "B", "B", "B", "B", "B", "C", "C", "C", "C", "C", "C", "C", "C", "C", "C"], "outside_law": 0, "shares": [["A", 10], ["B", 10], ["C", 10]], "extra_failures": 0, "mixed_units": 0}',0,0,0);
INSERT INTO "tallies" VALUES(6,1,54,1,0,1,0,1798165998000000,1798165998000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(8,1,3,0,3,0,0,1798165998000000,1798165998000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(9,1,23,0,23,0,0,1798165998000000,1798165998000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(10,1,1,1,0,0,1,1796256000000000,1796256000000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(10,2,3,0,3,0,0,1796342400000000,1796342400000000,NULL,0,0,0);
INSERT INTO "tallies" VALUES(11,1,20,0,20,0,0,1798213641000000,1798213641000000,'{"credit": "25.00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000", "run_credit": "25.00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000", "unproven": "0", "units": 4, "time": "1000.0", "longest": "250.0", "failure_age": "0", "has_readings": false, "survivals": 0, "unvouched": 0, "values": [], "law_waived": false, "value_count": 0, "value_sum": "0", "square_sum": "0", "lots_of_values": [], "outside_law": 0, "shares": [], "extra_failures": 0, "mixed_units": 0}',0,0,0);
CREATE TABLE tokens (
	id TEXT NOT NULL, 
	account TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	enabled SMALLINT NOT NULL, 
	CONSTRAINT pk_tokens PRIMARY KEY (id), 
	CONSTRAINT fk_tokens_accounts FOREIGN KEY(account) REFERENCES accounts (name), 
	CONSTRAINT uq_tokens_digest UNIQUE (digest)
);
CREATE TABLE trials (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	series BIGINT NOT NULL, 
	at BIGINT NOT NULL, 
	count BIGINT NOT NULL, 
	failed SMALLINT NOT NULL, 
	serial TEXT, 
	operator TEXT, 
	note TEXT, 
	duration DOUBLE, 
	external_id TEXT, 
	origin BIGINT, stated_at BIGINT, unit TEXT, value TEXT, reading DOUBLE, withdrawn SMALLINT, lot TEXT, day TEXT, 
	CONSTRAINT pk_trials PRIMARY KEY (campaign_id, number), 
	CONSTRAINT ck_trials_outcome CHECK ((failed = 0 AND count >= 1) OR (failed = 1 AND count = 1)), 
	CONSTRAINT fk_trials_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number)
)
 WITHOUT ROWID

;
INSERT INTO "trials" VALUES(1,1,2,1,1772409600000000,1,0,'00601',NULL,NULL,NULL,NULL,1772409600000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,2,2,2,1772409600000000,1,0,'00701',NULL,NULL,NULL,NULL,1772409600000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,3,2,1,1772409600000000,1,0,'00602',NULL,NULL,NULL,NULL,1772409600000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,4,2,2,1772409600000000,1,0,'00702',NULL,NULL,NULL,NULL,1772409600000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,5,2,1,1772496000000000,1,0,'00603',NULL,NULL,NULL,NULL,1772496000000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,6,2,2,1772496000000000,1,0,'00703',NULL,NULL,NULL,NULL,1772496000000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,7,2,1,1772496000000000,1,0,'00604',NULL,NULL,NULL,NULL,1772496000000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,8,2,2,1772496000000000,1,0,'00704',NULL,NULL,NULL,NULL,1772496000000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,9,2,1,1772582400000000,1,0,'00605',NULL,NULL,NULL,NULL,1772582400000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,10,2,2,1772582400000000,1,0,'00705',NULL,NULL,NULL,NULL,1772582400000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,11,2,1,1772582400000000,1,0,'00606',NULL,NULL,NULL,NULL,1772582400000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,12,2,2,1772582400000000,1,1,'00706',NULL,'Leak at the stem',NULL,NULL,1772582400000001,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,13,2,1,1772668800000000,1,0,'00607',NULL,NULL,NULL,NULL,1772668800000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,14,2,3,1772668800000000,1,0,'00707',NULL,NULL,NULL,NULL,1772668800000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,15,2,1,1772668800000000,1,0,'00608',NULL,NULL,NULL,NULL,1772668800000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,16,2,3,1772668800000000,1,0,'00708',NULL,NULL,NULL,NULL,1772668800000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,17,2,1,1772755200000000,1,0,'00609',NULL,NULL,NULL,NULL,1772755200000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,18,2,3,1772755200000000,1,0,'00709',NULL,NULL,NULL,NULL,1772755200000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,19,2,1,1772755200000000,1,0,'00610',NULL,NULL,NULL,NULL,1772755200000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,20,2,3,1772755200000000,1,0,'00710',NULL,NULL,NULL,NULL,1772755200000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,21,2,1,1773014400000000,1,0,'00611',NULL,NULL,NULL,NULL,1773014400000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,22,2,3,1773014400000000,1,0,'00711',NULL,NULL,NULL,NULL,1773014400000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,23,2,1,1773014400000000,1,0,'00612',NULL,NULL,NULL,NULL,1773014400000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,24,2,3,1773014400000000,1,0,'00712',NULL,NULL,NULL,NULL,1773014400000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,25,2,1,1773100800000000,1,0,'00613',NULL,NULL,NULL,NULL,1773100800000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,26,2,3,1773100800000000,1,0,'00713',NULL,NULL,NULL,NULL,1773100800000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,27,2,1,1773100800000000,1,0,'00614',NULL,NULL,NULL,NULL,1773100800000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,28,2,3,1773100800000000,1,0,'00714',NULL,NULL,NULL,NULL,1773100800000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,29,2,1,1773187200000000,1,0,'00615',NULL,NULL,NULL,NULL,1773187200000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,30,2,1,1773187200000000,1,0,'00616',NULL,NULL,NULL,NULL,1773187200000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,31,2,1,1773273600000000,1,0,'00617',NULL,NULL,NULL,NULL,1773273600000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,32,2,1,1773273600000000,1,0,'00618',NULL,NULL,NULL,NULL,1773273600000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,33,2,1,1773360000000000,1,0,'00619',NULL,NULL,NULL,NULL,1773360000000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,34,2,1,1773360000000000,1,0,'00620',NULL,NULL,NULL,NULL,1773360000000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,35,2,1,1773619200000000,1,0,'00621',NULL,NULL,NULL,NULL,1773619200000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,36,2,1,1773619200000000,1,0,'00622',NULL,NULL,NULL,NULL,1773619200000000,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,37,5,3,1774000800000000,16,0,NULL,NULL,NULL,1.5,'rig-1',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,53,6,4,1774004400000000,5,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,58,8,1,1774083600000000,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(2,1,2,1,1798145492000000,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,1,2,1,1798145492000000,1,0,'F-1',NULL,NULL,NULL,NULL,NULL,NULL,'f-1',NULL,500.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,2,3,1,1798145492000000,1,0,'F-2',NULL,NULL,NULL,NULL,NULL,NULL,'f-2',NULL,500.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,3,4,1,1798145492000000,1,0,'F-3',NULL,NULL,NULL,NULL,NULL,NULL,'f-3',NULL,500.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,4,5,1,1798145492000000,1,0,'F-4',NULL,NULL,NULL,NULL,NULL,NULL,'f-4',NULL,500.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,5,6,1,1798145492000000,1,0,'F-5',NULL,NULL,NULL,NULL,NULL,NULL,'f-5',NULL,500.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,6,7,1,1798145492000000,1,0,'F-5',NULL,NULL,NULL,NULL,NULL,NULL,'f-5',NULL,900.0,1,NULL,NULL);
INSERT INTO "trials" VALUES(3,7,8,1,1798145492000000,1,1,'F-4',NULL,NULL,NULL,NULL,NULL,NULL,'f-4',NULL,1200.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,8,10,1,1798145492000000,1,0,'F-1',NULL,NULL,NULL,NULL,NULL,NULL,'f-1',NULL,3400.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,9,10,1,1798145492000000,1,0,'F-2',NULL,NULL,NULL,NULL,NULL,NULL,'f-2',NULL,3400.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,10,10,1,1798145492000000,1,0,'F-3',NULL,NULL,NULL,NULL,NULL,NULL,'f-3',NULL,3400.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,11,11,1,1798145492000000,1,1,'F-3',NULL,NULL,NULL,NULL,NULL,NULL,'f-3',NULL,3700.0,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(4,1,2,1,1798165997000000,77,0,NULL,NULL,NULL,1000.0,NULL,0,NULL,NULL,NULL,NULL,NULL,'A2611',NULL);
INSERT INTO "trials" VALUES(4,78,2,1,1798165997000000,77,0,NULL,NULL,NULL,1000.0,NULL,0,NULL,NULL,NULL,NULL,NULL,'A2612',NULL);
INSERT INTO "trials" VALUES(4,155,2,1,1798165997000000,77,0,NULL,NULL,NULL,1000.0,NULL,0,NULL,NULL,NULL,NULL,NULL,'A2614',NULL);
INSERT INTO "trials" VALUES(5,1,2,1,1798165997000000,1,0,'A-01',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.22',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,2,2,1,1798165997000000,1,0,'A-02',NULL,NULL,NULL,NULL,0,NULL,NULL,'3.80',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,3,2,1,1798165997000000,1,0,'A-03',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.71',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,4,2,1,1798165997000000,1,0,'A-04',NULL,NULL,NULL,NULL,0,NULL,NULL,'5.39',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,5,2,1,1798165997000000,1,0,'A-05',NULL,NULL,NULL,NULL,0,NULL,NULL,'6.22',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,6,2,1,1798165997000000,1,0,'A-06',NULL,NULL,NULL,NULL,0,NULL,NULL,'5.06',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,7,2,1,1798165997000000,1,0,'A-07',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.43',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,8,2,1,1798165997000000,1,0,'A-08',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.23',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,9,2,1,1798165997000000,1,0,'A-09',NULL,NULL,NULL,NULL,0,NULL,NULL,'5.75',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,10,2,1,1798165997000000,1,0,'A-10',NULL,NULL,NULL,NULL,0,NULL,NULL,'6.87',NULL,NULL,'A',NULL);
INSERT INTO "trials" VALUES(5,11,2,1,1798165997000000,1,0,'B-01',NULL,NULL,NULL,NULL,0,NULL,NULL,'5.23',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,12,2,1,1798165997000000,1,0,'B-02',NULL,NULL,NULL,NULL,0,NULL,NULL,'3.87',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,13,2,1,1798165997000000,1,0,'B-03',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.09',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,14,2,1,1798165997000000,1,0,'B-04',NULL,NULL,NULL,NULL,0,NULL,NULL,'6.82',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,15,2,1,1798165997000000,1,0,'B-05',NULL,NULL,NULL,NULL,0,NULL,NULL,'5.16',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,16,2,1,1798165997000000,1,0,'B-06',NULL,NULL,NULL,NULL,0,NULL,NULL,'3.50',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,17,2,1,1798165997000000,1,0,'B-07',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.87',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,18,2,1,1798165997000000,1,0,'B-08',NULL,NULL,NULL,NULL,0,NULL,NULL,'3.92',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,19,2,1,1798165997000000,1,0,'B-09',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.37',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,20,2,1,1798165997000000,1,0,'B-10',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.49',NULL,NULL,'B',NULL);
INSERT INTO "trials" VALUES(5,21,2,1,1798165997000000,1,0,'C-01',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.29',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,22,2,1,1798165997000000,1,0,'C-02',NULL,NULL,NULL,NULL,0,NULL,NULL,'5.53',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,23,2,1,1798165997000000,1,0,'C-03',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.89',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,24,2,1,1798165997000000,1,0,'C-04',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.40',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,25,2,1,1798165997000000,1,0,'C-05',NULL,NULL,NULL,NULL,0,NULL,NULL,'5.38',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,26,2,1,1798165997000000,1,0,'C-06',NULL,NULL,NULL,NULL,0,NULL,NULL,'5.85',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,27,2,1,1798165997000000,1,0,'C-07',NULL,NULL,NULL,NULL,0,NULL,NULL,'3.57',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,28,2,1,1798165997000000,1,0,'C-08',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.71',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,29,2,1,1798165997000000,1,0,'C-09',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.07',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(5,30,2,1,1798165997000000,1,0,'C-10',NULL,NULL,NULL,NULL,0,NULL,NULL,'4.78',NULL,NULL,'C',NULL);
INSERT INTO "trials" VALUES(6,1,2,1,1798165998000000,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(6,2,2,1,1798165998000000,53,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(8,1,2,1,1798165998000000,1,0,'V-01',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(8,2,2,1,1798165998000000,1,0,'V-02',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(8,3,2,1,1798165998000000,1,0,'V-03',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,1,2,1,1798165998000000,1,0,'V-01',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,2,2,1,1798165998000000,1,0,'V-02',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,3,2,1,1798165998000000,1,0,'V-03',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,4,2,1,1798165998000000,1,0,'V-04',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,5,2,1,1798165998000000,1,0,'V-05',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,6,2,1,1798165998000000,1,0,'V-06',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,7,2,1,1798165998000000,1,0,'V-07',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,8,2,1,1798165998000000,1,0,'V-08',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,9,2,1,1798165998000000,1,0,'V-09',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,10,2,1,1798165998000000,1,0,'V-10',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,11,2,1,1798165998000000,1,0,'V-11',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,12,2,1,1798165998000000,1,0,'V-12',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,13,2,1,1798165998000000,1,0,'V-13',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,14,2,1,1798165998000000,1,0,'V-14',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,15,2,1,1798165998000000,1,0,'V-15',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,16,2,1,1798165998000000,1,0,'V-16',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,17,2,1,1798165998000000,1,0,'V-17',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,18,2,1,1798165998000000,1,0,'V-18',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,19,2,1,1798165998000000,1,0,'V-19',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,20,2,1,1798165998000000,1,0,'V-20',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,21,2,1,1798165998000000,1,0,'V-21',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,22,2,1,1798165998000000,1,0,'V-22',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(9,23,2,1,1798165998000000,1,0,'V-23',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(10,1,2,1,1796256000000000,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-12-03');
INSERT INTO "trials" VALUES(10,2,3,1,1796256000000000,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-12-03');
INSERT INTO "trials" VALUES(10,3,8,2,1796342400000000,3,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-12-04');
INSERT INTO "trials" VALUES(11,1,3,1,1798213641000000,1,0,'A',NULL,NULL,50.0,NULL,NULL,NULL,'a',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,2,4,1,1798213641000000,1,0,'B',NULL,NULL,50.0,NULL,NULL,NULL,'b',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,3,5,1,1798213641000000,1,0,'C',NULL,NULL,50.0,NULL,NULL,NULL,'c',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,4,6,1,1798213641000000,1,0,'D',NULL,NULL,50.0,NULL,NULL,NULL,'d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,5,7,1,1798213641000000,1,0,'A',NULL,NULL,100.0,NULL,NULL,NULL,'a',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,6,8,1,1798213641000000,1,0,'B',NULL,NULL,100.0,NULL,NULL,NULL,'b',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,7,9,1,1798213641000000,1,0,'C',NULL,NULL,100.0,NULL,NULL,NULL,'c',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,8,10,1,1798213641000000,1,0,'D',NULL,NULL,100.0,NULL,NULL,NULL,'d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,9,11,1,1798213641000000,1,0,'A',NULL,NULL,150.0,NULL,NULL,NULL,'a',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,10,12,1,1798213641000000,1,0,'B',NULL,NULL,150.0,NULL,NULL,NULL,'b',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,11,13,1,1798213641000000,1,0,'C',NULL,NULL,150.0,NULL,NULL,NULL,'c',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,12,14,1,1798213641000000,1,0,'D',NULL,NULL,150.0,NULL,NULL,NULL,'d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,13,15,1,1798213641000000,1,0,'A',NULL,NULL,200.0,NULL,NULL,NULL,'a',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,14,16,1,1798213641000000,1,0,'B',NULL,NULL,200.0,NULL,NULL,NULL,'b',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,15,17,1,1798213641000000,1,0,'C',NULL,NULL,200.0,NULL,NULL,NULL,'c',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,16,18,1,1798213641000000,1,0,'D',NULL,NULL,200.0,NULL,NULL,NULL,'d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,17,19,1,1798213641000000,1,0,'A',NULL,NULL,250.0,NULL,NULL,NULL,'a',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,18,20,1,1798213641000000,1,0,'B',NULL,NULL,250.0,NULL,NULL,NULL,'b',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,19,21,1,1798213641000000,1,0,'C',NULL,NULL,250.0,NULL,NULL,NULL,'c',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(11,20,22,1,1798213641000000,1,0,'D',NULL,NULL,250.0,NULL,NULL,NULL,'d',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE voided_imports (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	import_entry BIGINT NOT NULL, 
	reason TEXT NOT NULL, 
	CONSTRAINT pk_voided_imports PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_voided_imports_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
CREATE INDEX ix_corrections_kind ON corrections (campaign_id, kind, series);
CREATE INDEX ix_trials_external_id ON trials (campaign_id, external_id) WHERE external_id IS NOT NULL;
CREATE INDEX ix_trials_order ON trials (campaign_id, series, at, number, count);
CREATE INDEX ix_failures_order ON failures (campaign_id, series, at, number);
CREATE TRIGGER campaigns_no_update BEFORE UPDATE ON campaigns BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER campaigns_no_delete BEFORE DELETE ON campaigns BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER requirements_no_update BEFORE UPDATE ON requirements BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER requirements_no_delete BEFORE DELETE ON requirements BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER objects_no_update BEFORE UPDATE ON objects BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER objects_no_delete BEFORE DELETE ON objects BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER arrangements_no_update BEFORE UPDATE ON arrangements BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER arrangements_no_delete BEFORE DELETE ON arrangements BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER series_no_update BEFORE UPDATE ON series BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER series_no_delete BEFORE DELETE ON series BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER imports_no_update BEFORE UPDATE ON imports BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER imports_no_delete BEFORE DELETE ON imports BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER trials_no_update BEFORE UPDATE ON trials BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER trials_no_delete BEFORE DELETE ON trials BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER failures_no_update BEFORE UPDATE ON failures BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER failures_no_delete BEFORE DELETE ON failures BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER corrections_no_update BEFORE UPDATE ON corrections BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER corrections_no_delete BEFORE DELETE ON corrections BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER certificates_no_update BEFORE UPDATE ON certificates BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER certificates_no_delete BEFORE DELETE ON certificates BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER audit_no_update BEFORE UPDATE ON audit BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER audit_no_delete BEFORE DELETE ON audit BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE INDEX ix_trials_stated_at ON trials (campaign_id, series, stated_at) WHERE stated_at IS NOT NULL;
CREATE INDEX ix_trials_unit ON trials (campaign_id, series, unit) WHERE unit IS NOT NULL;
CREATE INDEX ix_trials_origin ON trials (campaign_id, series, origin, at) WHERE origin IS NULL OR abs(origin - at) > 97200000000;
CREATE INDEX ix_corrections_trial ON corrections (campaign_id, trial);
CREATE TRIGGER failed_series_no_update BEFORE UPDATE ON failed_series BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER failed_series_no_delete BEFORE DELETE ON failed_series BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER interruptions_no_update BEFORE UPDATE ON interruptions BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER interruptions_no_delete BEFORE DELETE ON interruptions BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER attachments_no_update BEFORE UPDATE ON attachments BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER attachments_no_delete BEFORE DELETE ON attachments BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER approvals_no_update BEFORE UPDATE ON approvals BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER approvals_no_delete BEFORE DELETE ON approvals BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER members_no_update BEFORE UPDATE ON members BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER members_no_delete BEFORE DELETE ON members BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER observations_no_update BEFORE UPDATE ON observations BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER observations_no_delete BEFORE DELETE ON observations BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER voided_imports_no_update BEFORE UPDATE ON voided_imports BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER voided_imports_no_delete BEFORE DELETE ON voided_imports BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE INDEX ix_logins_expires ON logins (expires);
CREATE INDEX ix_password_attempts_expires ON password_attempts (expires);
CREATE INDEX ix_submissions_expires ON submissions (expires);
CREATE TRIGGER assignments_no_update BEFORE UPDATE ON assignments BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
CREATE TRIGGER assignments_no_delete BEFORE DELETE ON assignments BEGIN SELECT RAISE(ABORT, 'campaign evidence is append-only'); END;
COMMIT;
