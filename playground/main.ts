// The playground's script. scripts/build_playground.ts puts it, with style.css,
// into page.html.

import { startDecodeTab } from "./decode_tab.ts";
import { startEncodeTab } from "./encode_tab.ts";
import { startListDemo } from "./list_demo.ts";
import { startRecordDemo } from "./record_demo.ts";
import { startTabs } from "./tabs.ts";

startTabs();
startDecodeTab();
startEncodeTab();
startListDemo();
startRecordDemo();
