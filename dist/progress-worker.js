"use strict";var import_chunk_4A7FD5SG=require("./chunk-4A7FD5SG.js"),import_chunk_PIRHQTI4=require("./chunk-PIRHQTI4.js"),import_node_fs=require("node:fs"),import_node_worker_threads=require("node:worker_threads"),
STANDARD_ERROR=2,QUIET_SECONDS=1,FRAME_MILLISECONDS=100,{state,columns}=import_node_worker_threads.workerData,current="the models";function draw(){const seconds=process.uptime(),seen=Atomics.load(state,
0);if(!(seconds<QUIET_SECONDS||seen===import_chunk_4A7FD5SG.Line.stopped)&&Atomics.compareExchange(state,0,seen,import_chunk_4A7FD5SG.Line.drawing)===seen)try{const text=`${Math.floor(seconds)} s  Che\
cking ${current}`;(0,import_node_fs.writeSync)(STANDARD_ERROR,import_chunk_4A7FD5SG.CLEAR_LINE+text.slice(0,columns-1))}finally{Atomics.store(state,0,import_chunk_4A7FD5SG.Line.drawn)}}import_node_worker_threads.parentPort?.
on("message",text=>current=text),setInterval(draw,FRAME_MILLISECONDS);
