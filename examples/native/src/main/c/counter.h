/* What the AIDL compiler would make of ICounter.aidl and ICountListener.aidl. */
#pragma once

#define COUNTER "dev.binderemu.examples.counter.ICounter"
enum { COUNTER_ADD = 1, COUNTER_PRINT = 2 };

#define LISTENER "dev.binderemu.examples.counter.ICountListener"
enum { LISTENER_ON_CHANGED = 1 };
