BEGIN TRANSACTION;
CREATE TABLE "accounts" (
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	password_hash TEXT NOT NULL, 
	enabled SMALLINT NOT NULL, 
	CONSTRAINT pk_accounts PRIMARY KEY (name), 
	CONSTRAINT ck_accounts_role CHECK (role IN ('viewer', 'operator', 'approver', 'admin'))
);
INSERT INTO "accounts" VALUES('quality-lead','approver','scrypt:32768:8:1$qZb8UjOOSc4sPgKl$ad8da2eee9fae6318cf13ba7d30b90800e20417460ec07e56f8ee06b811bc55198b967d8fb0508ef5fa5e7bf0f76f5635b52dd60f397ea5a5ed56c3d2d4c1a24',1);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('campaign_0004');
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
	reason TEXT, keeps_time SMALLINT, 
	CONSTRAINT pk_corrections PRIMARY KEY (campaign_id, number), 
	CONSTRAINT ck_corrections_kind CHECK (kind IN ('void', 'waive', 'remove', 'reinstate')), 
	CONSTRAINT fk_corrections_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number)
);
INSERT INTO "corrections" VALUES(1,1,7,'void',3,51,2,1774000800000000,'Typed 16 for 14',NULL);
INSERT INTO "corrections" VALUES(1,2,9,'waive',1,58,1,1774083600000000,'Deliberate overload',NULL);
INSERT INTO "corrections" VALUES(1,3,10,'remove',5,NULL,NULL,NULL,'Dropped',NULL);
INSERT INTO "corrections" VALUES(3,1,9,'void',1,7,1,1798145492000000,'A fault of the chamber',1);
INSERT INTO "corrections" VALUES(3,2,12,'waive',1,11,1,1798145492000000,'The logger shows it running at the length',NULL);
CREATE TABLE failed_series (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	series BIGINT NOT NULL, 
	CONSTRAINT pk_failed_series PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_failed_series_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number)
);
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
	declared SMALLINT NOT NULL, 
	CONSTRAINT pk_members PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_members_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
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
CREATE TABLE observations (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	trial BIGINT NOT NULL, 
	seen TEXT NOT NULL, 
	CONSTRAINT pk_observations PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_observations_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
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
	invented SMALLINT NOT NULL, kind TEXT, parameters TEXT, configuration TEXT, equipment TEXT, 
	CONSTRAINT pk_requirements PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_requirements_campaigns FOREIGN KEY(campaign_id) REFERENCES campaigns (id)
);
INSERT INTO "requirements" VALUES(1,1,1,'0.9','0.1',0,NULL,NULL,NULL,NULL,NULL,NULL,'Pump station','Water utility','bench-2','Clause 4','One start',1,NULL,NULL,NULL,NULL);
INSERT INTO "requirements" VALUES(2,1,1,'0.9','0.1',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,'zero-failures','{"fresh_units": false}',NULL,NULL);
INSERT INTO "requirements" VALUES(3,1,1,'0.9','0.1',0,NULL,NULL,NULL,'3','weibull','2',NULL,NULL,NULL,NULL,NULL,1,'life','{"fresh_units": false, "mission": "1E+3", "measured_in": "h"}',NULL,NULL);
CREATE TABLE series (
	campaign_id INTEGER NOT NULL, 
	number BIGINT NOT NULL, 
	entry BIGINT NOT NULL, 
	object BIGINT NOT NULL, 
	fixed_at BIGINT, 
	action TEXT, 
	cause TEXT, revision TEXT, 
	CONSTRAINT pk_series PRIMARY KEY (campaign_id, number), 
	CONSTRAINT fk_series_objects FOREIGN KEY(campaign_id, object) REFERENCES objects (campaign_id, number)
);
INSERT INTO "series" VALUES(1,1,2,1,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(1,2,2,2,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(1,3,2,2,1772582400000000,'New seal material',NULL,NULL);
INSERT INTO "series" VALUES(1,4,3,3,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(1,5,4,4,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(2,1,1,1,NULL,NULL,NULL,NULL);
INSERT INTO "series" VALUES(3,1,1,1,NULL,NULL,NULL,NULL);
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
	origin BIGINT, stated_at BIGINT, unit TEXT, value TEXT, reading DOUBLE, withdrawn SMALLINT, 
	CONSTRAINT pk_trials PRIMARY KEY (campaign_id, number), 
	CONSTRAINT ck_trials_outcome CHECK ((failed = 0 AND count >= 1) OR (failed = 1 AND count = 1)), 
	CONSTRAINT fk_trials_series FOREIGN KEY(campaign_id, series) REFERENCES series (campaign_id, number)
)
 WITHOUT ROWID

;
INSERT INTO "trials" VALUES(1,1,2,1,1772409600000000,1,0,'00601',NULL,NULL,NULL,NULL,1772409600000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,2,2,2,1772409600000000,1,0,'00701',NULL,NULL,NULL,NULL,1772409600000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,3,2,1,1772409600000000,1,0,'00602',NULL,NULL,NULL,NULL,1772409600000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,4,2,2,1772409600000000,1,0,'00702',NULL,NULL,NULL,NULL,1772409600000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,5,2,1,1772496000000000,1,0,'00603',NULL,NULL,NULL,NULL,1772496000000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,6,2,2,1772496000000000,1,0,'00703',NULL,NULL,NULL,NULL,1772496000000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,7,2,1,1772496000000000,1,0,'00604',NULL,NULL,NULL,NULL,1772496000000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,8,2,2,1772496000000000,1,0,'00704',NULL,NULL,NULL,NULL,1772496000000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,9,2,1,1772582400000000,1,0,'00605',NULL,NULL,NULL,NULL,1772582400000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,10,2,2,1772582400000000,1,0,'00705',NULL,NULL,NULL,NULL,1772582400000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,11,2,1,1772582400000000,1,0,'00606',NULL,NULL,NULL,NULL,1772582400000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,12,2,2,1772582400000000,1,1,'00706',NULL,'Leak at the stem',NULL,NULL,1772582400000001,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,13,2,1,1772668800000000,1,0,'00607',NULL,NULL,NULL,NULL,1772668800000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,14,2,3,1772668800000000,1,0,'00707',NULL,NULL,NULL,NULL,1772668800000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,15,2,1,1772668800000000,1,0,'00608',NULL,NULL,NULL,NULL,1772668800000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,16,2,3,1772668800000000,1,0,'00708',NULL,NULL,NULL,NULL,1772668800000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,17,2,1,1772755200000000,1,0,'00609',NULL,NULL,NULL,NULL,1772755200000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,18,2,3,1772755200000000,1,0,'00709',NULL,NULL,NULL,NULL,1772755200000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,19,2,1,1772755200000000,1,0,'00610',NULL,NULL,NULL,NULL,1772755200000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,20,2,3,1772755200000000,1,0,'00710',NULL,NULL,NULL,NULL,1772755200000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,21,2,1,1773014400000000,1,0,'00611',NULL,NULL,NULL,NULL,1773014400000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,22,2,3,1773014400000000,1,0,'00711',NULL,NULL,NULL,NULL,1773014400000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,23,2,1,1773014400000000,1,0,'00612',NULL,NULL,NULL,NULL,1773014400000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,24,2,3,1773014400000000,1,0,'00712',NULL,NULL,NULL,NULL,1773014400000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,25,2,1,1773100800000000,1,0,'00613',NULL,NULL,NULL,NULL,1773100800000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,26,2,3,1773100800000000,1,0,'00713',NULL,NULL,NULL,NULL,1773100800000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,27,2,1,1773100800000000,1,0,'00614',NULL,NULL,NULL,NULL,1773100800000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,28,2,3,1773100800000000,1,0,'00714',NULL,NULL,NULL,NULL,1773100800000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,29,2,1,1773187200000000,1,0,'00615',NULL,NULL,NULL,NULL,1773187200000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,30,2,1,1773187200000000,1,0,'00616',NULL,NULL,NULL,NULL,1773187200000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,31,2,1,1773273600000000,1,0,'00617',NULL,NULL,NULL,NULL,1773273600000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,32,2,1,1773273600000000,1,0,'00618',NULL,NULL,NULL,NULL,1773273600000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,33,2,1,1773360000000000,1,0,'00619',NULL,NULL,NULL,NULL,1773360000000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,34,2,1,1773360000000000,1,0,'00620',NULL,NULL,NULL,NULL,1773360000000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,35,2,1,1773619200000000,1,0,'00621',NULL,NULL,NULL,NULL,1773619200000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,36,2,1,1773619200000000,1,0,'00622',NULL,NULL,NULL,NULL,1773619200000000,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,37,5,3,1774000800000000,16,0,NULL,NULL,NULL,1.5,'rig-1',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,53,6,4,1774004400000000,5,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(1,58,8,1,1774083600000000,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(2,1,2,1,1798145492000000,1,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trials" VALUES(3,1,2,1,1798145492000000,1,0,'F-1',NULL,NULL,NULL,NULL,NULL,NULL,'f-1',NULL,500.0,NULL);
INSERT INTO "trials" VALUES(3,2,3,1,1798145492000000,1,0,'F-2',NULL,NULL,NULL,NULL,NULL,NULL,'f-2',NULL,500.0,NULL);
INSERT INTO "trials" VALUES(3,3,4,1,1798145492000000,1,0,'F-3',NULL,NULL,NULL,NULL,NULL,NULL,'f-3',NULL,500.0,NULL);
INSERT INTO "trials" VALUES(3,4,5,1,1798145492000000,1,0,'F-4',NULL,NULL,NULL,NULL,NULL,NULL,'f-4',NULL,500.0,NULL);
INSERT INTO "trials" VALUES(3,5,6,1,1798145492000000,1,0,'F-5',NULL,NULL,NULL,NULL,NULL,NULL,'f-5',NULL,500.0,NULL);
INSERT INTO "trials" VALUES(3,6,7,1,1798145492000000,1,0,'F-5',NULL,NULL,NULL,NULL,NULL,NULL,'f-5',NULL,900.0,1);
INSERT INTO "trials" VALUES(3,7,8,1,1798145492000000,1,1,'F-4',NULL,NULL,NULL,NULL,NULL,NULL,'f-4',NULL,1200.0,NULL);
INSERT INTO "trials" VALUES(3,8,10,1,1798145492000000,1,0,'F-1',NULL,NULL,NULL,NULL,NULL,NULL,'f-1',NULL,3400.0,NULL);
INSERT INTO "trials" VALUES(3,9,10,1,1798145492000000,1,0,'F-2',NULL,NULL,NULL,NULL,NULL,NULL,'f-2',NULL,3400.0,NULL);
INSERT INTO "trials" VALUES(3,10,10,1,1798145492000000,1,0,'F-3',NULL,NULL,NULL,NULL,NULL,NULL,'f-3',NULL,3400.0,NULL);
INSERT INTO "trials" VALUES(3,11,11,1,1798145492000000,1,1,'F-3',NULL,NULL,NULL,NULL,NULL,NULL,'f-3',NULL,3700.0,NULL);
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
COMMIT;
