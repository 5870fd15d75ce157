import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/planning/schema';
import { analysePlan } from './analysis';

onmessage = ({ data }: MessageEvent<[Mission, Plan]>) => postMessage(analysePlan(...data));
