"use strict";var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{Baseline:()=>Baseline});module.exports=__toCommonJS(stdin_exports);var import_chunk_A6ESSC3C=require("./chunk-A6ESSC3C.js"),import_chunk_PIRHQTI4=require("./chunk-PIRHQTI4.js"),
import_node_fs=require("node:fs"),import_node_path=require("node:path");function lineOf({path,rule,model,element,subject}){return JSON.stringify({path,rule,model,element,subject})}var Baseline=class _Baseline{constructor(name,file,entries){
this.name=name,this.file=file,this.entries=entries}name;file;entries;static read(name,cwd,mayBeMissing){const file=(0,import_node_path.resolve)(cwd,(0,import_chunk_A6ESSC3C.nativePath)(cwd,name));try{
const text=(0,import_chunk_A6ESSC3C.readText)(file);return new _Baseline(name,file,mayBeMissing&&text.trim()===""?[]:parseEntries(text))}catch(error){const missing=(0,import_chunk_A6ESSC3C.codeOf)(error)===
"ENOENT";if(missing&&mayBeMissing)return new _Baseline(name,file,[]);const advice=missing?" Create it with --update-baseline.":"";throw new import_chunk_A6ESSC3C.UsageError(`Cannot read the baseline ${name}\
: ${(0,import_chunk_A6ESSC3C.causeOf)(error)}.${advice}`)}}acceptedIn(file){const path=this.pathOf(file),lines=new Set(this.entries.filter(entry=>entry.path===path).map(lineOf));return finding=>lines.
has(lineOf(entryOf(path,finding)))}update(checked){const paths=new Set(checked.map(({file})=>this.pathOf(file))),kept=this.entries.filter(({path})=>!paths.has(path)&&(0,import_node_fs.existsSync)((0,import_node_path.resolve)(
(0,import_node_path.dirname)(this.file),path))),current=checked.flatMap(({file,report})=>report.findings.filter(finding=>finding.rule!=="behavior-change").map(finding=>entryOf(this.pathOf(file),finding)));
this.entries=[...kept,...current];const lines=this.entries.map(entry=>`
    ${lineOf(entry)}`).sort(import_chunk_A6ESSC3C.compareText);(0,import_chunk_A6ESSC3C.writeAtomically)(this.file,`{
  "version": 1,
  "findings": [${lines.join(",")}
  ]
}
`)}apply(checked){const paths=new Set(checked.map(({file})=>this.pathOf(file))),relevant=this.entries.filter(({path})=>paths.has(path)),unspent=new Map;for(const line of relevant.map(lineOf))unspent.set(
line,(unspent.get(line)??0)+1);let accepted=0;for(const{file,report}of checked){const path=this.pathOf(file);report.findings=report.findings.filter(finding=>{const line=lineOf(entryOf(path,finding)),left=unspent.
get(line);return left?(unspent.set(line,left-1),accepted++,!1):!0})}const notes=accepted>0?[`The baseline ${this.name} accepts ${(0,import_chunk_A6ESSC3C.counted)(accepted,"finding")}.`]:[],gone=relevant.
length-accepted;return gone>0&&notes.push(`${(0,import_chunk_A6ESSC3C.counted)(gone,"finding")} in the baseline no longer ${gone===1?"occurs":"occur"}; run --update-baseline to tidy it.`),notes}pathOf(file){
return(0,import_chunk_A6ESSC3C.relativePath)((0,import_node_path.dirname)(this.file),file).normalize()}};function entryOf(path,{rule,model,element,subject}){return{path,rule,model:model??void 0,element:element??
void 0,subject}}function parseEntries(text){if(/^<{7} /m.test(text))throw new Error("it holds merge-conflict markers");let parsed;try{parsed=JSON.parse(text)}catch(error){throw new Error(`it is not va\
lid JSON (${(0,import_chunk_A6ESSC3C.causeOf)(error)})`)}if(typeof parsed?.version=="number"&&parsed.version!==1)throw new Error(`it has version ${parsed.version}, and this release of flowproof reads \
version 1`);if(parsed?.version!==1||!Array.isArray(parsed.findings))throw new Error("it is not a flowproof baseline");const entries=parsed.findings,wrong=entries.findIndex(entry=>typeof entry?.path!="\
string"||typeof entry.rule!="string");if(wrong>=0)throw new Error(`its entry ${wrong+1} needs a "path" and a "rule"`);return entries}0&&(module.exports={Baseline});
