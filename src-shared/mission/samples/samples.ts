import type { Mission } from '../schema';
import { GALAPAGOS } from './galapagos';
import { LA_PALMA } from './la-palma';
import { SIQUIJOR } from './siquijor';

export interface Sample {
  mission: Mission;
  description: string;
}

/** The places are real; their stations and traffic are made up. The first one greets a new operator. */
export const SAMPLES: Sample[] = [
  {
    mission: GALAPAGOS,
    description: 'Three boats sail round the islands to wildlife stations. A few busy ones need far more calls.',
  },
  {
    mission: LA_PALMA,
    description: 'Two drones fly from a base on limited batteries, and keep the fullest buffer as empty as they can.',
  },
  {
    mission: SIQUIJOR,
    description: 'One motorbike collects and delivers mail between villages, with distances by road.',
  },
];
