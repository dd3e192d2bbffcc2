"use strict";var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __hasOwnProp=Object.prototype.hasOwnProperty;var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:!0})},__copyProps=(to,from,except,desc)=>{if(from&&typeof from=="object"||typeof from=="function")for(let key of __getOwnPropNames(
from))!__hasOwnProp.call(to,key)&&key!==except&&__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable});return to};var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:!0}),mod);var stdin_exports={};__export(stdin_exports,{renderRulePage:()=>renderRulePage,withoutLocalLinks:()=>withoutLocalLinks});module.exports=__toCommonJS(stdin_exports);var import_chunk_A6ESSC3C=require("./chunk-A6ESSC3C.js"),
LINK=/\[([^\]]+)\]\(([^)]+)\)/g;function withoutLocalLinks(markdown){return markdown.replace(LINK,(link,words,target)=>/^https?:/.test(target)?link:words)}function renderRulePage(markdown,width,colour){
const paint=(0,import_chunk_A6ESSC3C.painter)(colour);return`${markdown.split(/^```.*\n?/m).flatMap((part,index)=>index%2===1?[part.trimEnd().replace(/^(?=.)/gm,"    ")]:part.replace(/<!--[^]*?-->/g,"").
split(/\n\s*\n/).filter(text=>text.trim()).map(text=>paragraph(text.trim(),width,paint))).join(`

`)}
`}function paragraph(markdown,width,paint){const text=markdown.replace(LINK,(_,words,target)=>linkText(words,target)).replace(/\*\*(.+?)\*\*/g,"$1");return text.startsWith("#")?paint("bold",text.replace(
/^#+\s*/,"")):(text.startsWith("|")?table(text,width):text.split(/\n(?=\s*(?:[-*]|\d+\.) )/).map(item=>wrap(item,width)).join(`
`)).replace(/`([^`]+)`/g,(code,inside)=>{const painted=paint("cyan",inside);return painted===inside?code:painted})}function table(text,width){const lines=text.split(`
`);if(lines.every(line=>line.length<=width))return text;const[head,,...rows]=lines.map(line=>line.split(/(?<!\\)\|/).slice(1,-1));return rows.flatMap(cells=>cells.map((cell,column)=>({first:column===0,
text:`${head[column].trim()}: ${cell}`}))).map(({first,text:text2})=>wrap(`- ${text2}`,width).replace(/^-/,first?"-":" ")).join(`
`)}function linkText(words,target){return/^https?:/.test(target)?`${words} (${target})`:target.includes("fixtures/")?`${words} (${target.replace(/^(\.\.\/)+/,"")})`:words}function wrap(text,width){const hanging="\
 ".repeat(/^\s*((?:[-*]|\d+\.) )/.exec(text)?.[1].length??0),[first,...words]=text.trim().split(/\s+/),lines=[first];for(const word of words)lines[lines.length-1].length+word.length<width?lines[lines.
length-1]+=` ${word}`:lines.push(hanging+word);return lines.join(`
`)}0&&(module.exports={renderRulePage,withoutLocalLinks});
