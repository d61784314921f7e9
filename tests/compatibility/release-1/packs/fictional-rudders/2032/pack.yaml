format: 1
pack: fictional-rudders
edition: 2032
based_on: 2030
in_force: {from: 2032-01-01}
