import type { Mission } from '../schema';
import { GALAPAGOS } from './galapagos';
import { LIUWA } from './liuwa';
import { SIQUIJOR } from './siquijor';

export interface Sample {
  mission: Mission;
  description: string;
}

/** The places are real; their stations, traffic and keep-outs are made up. The first one greets a new operator. */
export const SAMPLES: Sample[] = [
  {
    mission: GALAPAGOS,
    description: 'Three boats sail round the islands to wildlife stations. A few busy ones need far more calls.',
  },
  {
    mission: LIUWA,
    description: 'Two drones empty forty 32 GB cards, in daylight only and with as little flying as will do.',
  },
  {
    mission: SIQUIJOR,
    description: 'One motorbike collects and delivers mail between villages, with distances by road.',
  },
];
