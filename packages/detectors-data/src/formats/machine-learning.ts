import {hasBinaryHeader} from '@filepeek/containers/header';
import {varintAt} from '@filepeek/containers/internal';
import {defineFormat, type View} from '@filepeek/core';

export const tflite = defineFormat({
  ext: 'tflite',
  mime: 'application/x-tflite',
  name: 'TensorFlow Lite model',
  kind: 'data',
  magic: {offset: 4, bytes: 'TFL3'},
  check: head => head.u32(0, true) >= 8 && head.u8(3) < 9 && hasBinaryHeader(head),
});

/** Keys of Protocol Buffers: a field's number and its wire type. */
const KEY = {modelVersion: 0x28, graph: 0x3a, node: 0x0a};
/** The producer's name and version, the domain and the description. */
const TEXT_KEYS = [0x12, 0x1a, 0x22, 0x32];

/** A ModelProto: the IR version, some text, then a graph whose first node starts with a name (onnx.proto). */
function isOnnx(head: View): boolean {
  let at = 2;
  for (let previous = 0; head.u8(at) !== KEY.graph; ) {
    const key = head.u8(at);
    if (!(key > previous && (key === KEY.modelVersion || TEXT_KEYS.includes(key)))) return false;
    const {value, end} = varintAt(head.bytes(), at + 1);
    at = key === KEY.modelVersion ? end : end + value;
    previous = key;
  }
  const graph = varintAt(head.bytes(), at + 1);
  const node = varintAt(head.bytes(), graph.end + 1);
  return (
    head.u8(graph.end) === KEY.node &&
    node.value < graph.value &&
    /^[\n\x12][\x01-\xff]{1,2}[!-~]/.test(head.text(node.end, 4))
  );
}

export const onnx = defineFormat({
  ext: 'onnx',
  mime: 'application/x-onnx',
  name: 'ONNX model',
  kind: 'data',
  magic: {bytes: '\b\0', mask: '\xff\xf0'},
  check: isOnnx,
});
