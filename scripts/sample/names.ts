import type { Dice } from './dice';

const GIVEN = `Ada Adrian Aiko Alma Amara Amir Ana André Anika Arjun Astrid Bea Bruno Camila Carmen
  Chen Chloé Clara Dara Diego Dmitri Elena Eli Emeka Emil Esra Farah Felix Freya Gabriel Grace Hana
  Hassan Hugo Ida Imani Inês Isaac Ivan Jamal Jia Jonas José Julia Kai Kenji Kofi Lars Leila Lena
  Leo Lina Luca Maya Mateo Mei Milan Mina Nadia Naomi Nils Nina Noah Noor Olga Omar Oscar Paulo
  Priya Rafael Ravi Rosa Ruth Sami Sara Sofia Søren Tariq Tess Theo Uma Vera Victor Wei Yara Yusuf
  Zara Zoë`.split(/\s+/);

const FAMILY = `Abara Adler Ahmed Almeida Alvarez Andersen Bakker Banerjee Becker Bello Berg Bianchi
  Brennan Carter Castro Chopra Cohen Costa Dahl Demir Diallo Dubois Duarte Eriksen Farouk Fischer
  Fontaine García Greco Gupta Haddad Hansen Hayes Horvat Huang Ibrahim Ito Iyer Jansen Jung Kaplan
  Karimi Kaya Keller Kim Kovács Kowalski Larsen Laurent Lindqvist Lopez Marino Mensah Meyer Moreau
  Mori Müller Murphy Nakamura Navarro Nguyen Novak Nowak O'Brien Okafor Olsen Ortiz Park Patel
  Pereira Petrov Quinn Rahman Reyes Rossi Santos Sato Schmidt Silva Singh Sousa Tanaka Torres Tran
  Vargas Vogel Walsh Weber Wong Yamada Yilmaz Zhang`.split(/\s+/);

/** Different full names, paired by chance. */
export function drawNames(dice: Dice, count: number): string[] {
  const all = GIVEN.flatMap((given) => FAMILY.map((family) => `${given} ${family}`));
  return dice.several(all, count);
}
