"use strict";var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{renderHtml:()=>renderHtml});module.exports=__toCommonJS(stdin_exports);var import_chunk_OLE2SDUH=require("./chunk-OLE2SDUH.js"),import_chunk_T5GM5EMC=require("./chunk-T5GM5EMC.js"),
import_chunk_GSA7JRJ3=require("./chunk-GSA7JRJ3.js"),import_chunk_GAEF6US2=require("./chunk-GAEF6US2.js"),import_chunk_A6ESSC3C=require("./chunk-A6ESSC3C.js"),import_chunk_PIRHQTI4=require("./chunk-PIRHQTI4.js"),
import_node_path=require("node:path"),import_node_crypto=require("node:crypto"),import_promises=require("node:fs/promises"),import_node_zlib=require("node:zlib"),OPENING_TAG='<definitions xmlns="http:\
//www.omg.org/spec/BPMN/20100524/MODEL" xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI" xmlns:dc="http://www.omg.org/spec/DD/20100524/DC" xmlns:di="http://www.omg.org/spec/DD/20100524/DI">',DIAGRAM_PREFIXES=new Map(
[...["BPMNDiagram","BPMNPlane","BPMNShape","BPMNEdge","BPMNLabel"].map(name=>[name,"bpmndi:"]),["Bounds","dc:"],["waypoint","di:"]]),UNSEEN=new Set(["extensionElements","documentation","script","impor\
t","incoming","outgoing"]),REFERENCE=/^(bpmnElement|default|(source|target|attachedTo|process|message|dataObject|categoryValue|flowNode|eventDefinition)Ref)$/,VISIBLE=/^(name|value|x|y|width|height|is[A-Z]\w+|cancelActivity|triggeredByEvent|parallelMultiple|instantiate|eventGatewayType|associationDirection|messageVisibleKind)$/,
BOXES=/(process|transaction|task|callActivity)$/i,NODES=/(process|transaction|task|callActivity|gateway|event)$/i;function drawBpmn(root,definitions,findings){const sketch=(0,import_chunk_OLE2SDUH.sketchBpmn)(
definitions),ids=new SafeIds(root),hasLayout=showsFindings(root,ids,sketch,findings),parts=root.children.filter(({name})=>hasLayout||name!=="BPMNDiagram"&&name!=="collaboration");let body=write(parts,
root.namespace,ids,hasLayout?BOXES:NODES),unplaced;if(!hasLayout){const hasPools=sketch.nodes.some(node=>node.shape==="pool");hasPools&&(body+=writePools(definitions,sketch,ids)),unplaced={sketch,root:hasPools?
"pools":ids.of(definitions.processes.at(0)?.element.id??"")}}return{kind:"bpmn",xml:`${OPENING_TAG}${body}</definitions>`,ids:[...ids.byOriginal],unplaced}}var SafeIds=class{byOriginal=new Map;declared=new Set;constructor(root){
for(const{attributes}of descendants(root))attributes.id&&this.of(attributes.id.trim())}of(id){return this.byOriginal.has(id)||this.byOriginal.set(id,`e${this.byOriginal.size}`),this.byOriginal.get(id)}declare(id){
if(!this.declared.has(id))return this.declared.add(id),this.of(id)}resolve(reference){const id=reference.trim();return this.byOriginal.get(id)??this.of((0,import_chunk_A6ESSC3C.localPart)(id))}};function descendants(root){
const elements=[root];for(const{children}of elements)for(const child of children)elements.push(child);return elements}function showsFindings(root,ids,sketch,findings){const shapes=descendants(root).filter(
({name,children})=>name==="BPMNShape"&&children.some(child=>child.name==="Bounds")),drawn=new Set(shapes.map(({attributes})=>ids.resolve(attributes.bpmnElement??""))),blamed=new Set(findings.map(finding=>finding.
element)),nodes=sketch.nodes.filter(node=>node.shape!=="pool"),isDrawn=({id})=>drawn.has(ids.of(id));return nodes.some(isDrawn)&&nodes.filter(({id})=>blamed.has(id)).every(isDrawn)}function write(elements,modelNamespace,ids,namedById){
let xml="";const pending=elements.toReversed();for(let next=pending.pop();next!==void 0;next=pending.pop()){if(typeof next=="string"){xml+=next;continue}const{name,namespace,text,children}=next,prefix=DIAGRAM_PREFIXES.
get(name)??"";if(!prefix&&(namespace!==modelNamespace||UNSEEN.has(name)))continue;const content=REFERENCE.test(name)?ids.resolve(text):name==="text"?escapeXml(text):"";xml+=`<${prefix}${name}${attributesOf(
next,ids,namedById)}>${content}`,pending.push(`</${prefix}${name}>`);for(const child of children.toReversed())pending.push(child)}return xml}function attributesOf({name,attributes},ids,namedById){let text="";
const label=attributes.name?.trim()?attributes.name:namedById.test(name)?attributes.id:void 0;for(const[key,value]of Object.entries({...attributes,name:label})){if(!value)continue;let written;key==="i\
d"?written=ids.declare(value.trim()):REFERENCE.test(key)?written=ids.resolve(value):VISIBLE.test(key)&&(written=escapeXml(value)),written&&(text+=` ${key}="${written}"`)}return text}function writePools({
processes,collaborations},sketch,ids){const processOf=new Map(processes.map(({element})=>[element.id,element.id]));for(const{id,process}of collaborations.flatMap(each=>each.participants))process&&processOf.
delete(process.element.id)&&processOf.set(id,process.element.id);let xml="";for(const{id,label}of sketch.nodes.filter(node=>node.shape==="pool")){const process=processOf.get(id),reference=process===void 0?
"":` processRef="${ids.of(process)}"`;process===id&&ids.byOriginal.set(id,`${ids.of(id)}_pool`),xml+=`<participant id="${ids.of(id)}" name="${escapeXml(label)}"${reference}/>`}for(const{id="",from,to}of sketch.
edges.filter(edge=>edge.kind==="message"))xml+=`<messageFlow id="${ids.of(id)}" sourceRef="${ids.of(from)}" targetRef="${ids.of(to)}"/>`;return`<collaboration id="pools">${xml}</collaboration>`}var LONGEST_TEXT=2e3;
function escapeXml(text){return text.slice(0,LONGEST_TEXT).replace(/[<>&"\n]/g,character=>`&#${character.charCodeAt(0)};`)}async function renderHtml(report,contentOf){const[script,style]=await Promise.
all([readAsset("viewer.js"),readAsset("viewer.css")]),data={report,drawings:report.files.map(file=>{const drawing=drawingOf(file,contentOf(file.path));return drawing?(0,import_node_zlib.gzipSync)(JSON.
stringify(drawing)).toString("base64"):null})};return`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${["default-src 'none'",`script-src ${hashOf(script)}`,`style-src ${hashOf(style)}`,"img-src data:","base-uri 'none'","form-action 'none'"].join("; ")}\
">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>flowproof report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript to list the findings and draw the models.</noscript>
<script type="application/json" id="data">${(0,import_chunk_A6ESSC3C.inertJson)(JSON.stringify(data)).replaceAll("<","\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`}function drawingOf(file,content){const models=(0,import_chunk_OLE2SDUH.readModels)(file,content,{diagram:!0});if(models)return models.format==="bpmn"?drawBpmn(models.root,models.definitions,file.findings):
{kind:"nets",nets:models.nets}}async function readAsset(name){return(await(0,import_promises.readFile)((0,import_node_path.join)(__dirname,name),"utf8")).replaceAll(`\r
`,`
`)}function hashOf(text){return`'sha256-${(0,import_node_crypto.createHash)("sha256").update(text).digest("base64")}'`}0&&(module.exports={renderHtml});
